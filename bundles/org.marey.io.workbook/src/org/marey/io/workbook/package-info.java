/**
 * Reads and writes the cells of Excel workbooks, and keeps the library for that out of other
 * bundles.
 */
package org.marey.io.workbook;
