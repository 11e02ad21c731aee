/** A class that the workbench has dropped and GEF 3.2 still calls. */
package org.eclipse.ui.internal;
