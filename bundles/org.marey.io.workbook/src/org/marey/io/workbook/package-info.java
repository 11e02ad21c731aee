/** Spreadsheets. */
package org.marey.io.workbook;
