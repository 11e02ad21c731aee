/** The chart of each vehicle's day, as the turns between trains give it. */
package org.marey.ui.vehicles;
