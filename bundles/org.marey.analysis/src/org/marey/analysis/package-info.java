/** What the analyst's questions share: the time allowed, solves, trains and periods. */
package org.marey.analysis;
