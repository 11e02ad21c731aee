/** The page that edits a line's stations and patterns as a picture. */
package org.marey.ui.diagram.line;
