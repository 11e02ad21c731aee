/** The plan editor around its pages: saving, recovery, the status strip and starting a solve. */
package org.marey.ui.editor;
