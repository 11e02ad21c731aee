/** An answer as sentences, rows and figures, which both the commands and the workbench show. */
package org.marey.analysis.answer;
