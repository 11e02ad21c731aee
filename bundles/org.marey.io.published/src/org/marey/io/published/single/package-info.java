/** Finds and makes single track in an imported plan, from where its published trains meet. */
package org.marey.io.published.single;
