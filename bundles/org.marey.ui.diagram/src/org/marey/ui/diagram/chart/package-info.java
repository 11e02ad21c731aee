/** The diagram and tracks pages, with their navigation, keys and menus. */
package org.marey.ui.diagram.chart;
