/** The commands for the analyst's questions, and their answers as text or JSON. */
package org.marey.cli.analysis;
