/** A class that JFace has dropped and GEF 3.2 still calls. */
package org.eclipse.jface.util;
