/** What GEF 3.2 needs of the old workbench. */
package org.marey.gef.compat;
