/** Workbench: documents, tables and views. */
package org.marey.ui;
