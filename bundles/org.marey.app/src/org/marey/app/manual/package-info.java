/** Shows the manual in a window. */
package org.marey.app.manual;
