/** Rows and cells of text tables and workbooks, as people save them. It knows nothing of plans. */
package org.marey.io.sheet;
