/** The analyst's questions. */
package org.marey.analysis;
