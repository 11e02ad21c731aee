/** The values of a plan as the text that users read and type in tables and forms. */
package org.marey.ui.typed;
