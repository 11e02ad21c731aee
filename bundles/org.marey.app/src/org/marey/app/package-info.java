/** The workbench as an application: its start, its window and the layout of its views. */
package org.marey.app;
