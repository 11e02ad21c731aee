/** Shows an answer, and points its rows out in the diagram. */
package org.marey.ui.analysis.reply;
