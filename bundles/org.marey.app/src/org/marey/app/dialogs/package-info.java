/** The dialogs for a plan's details, the solver's settings and the product. */
package org.marey.app.dialogs;
