/** Expands patterns, series and repeated links into the single trains and links that hold. */
package org.marey.model.trains;
