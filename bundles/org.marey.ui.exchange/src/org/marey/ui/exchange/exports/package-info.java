/** The wizards that write the open plan or a timetable to a file. */
package org.marey.ui.exchange.exports;
