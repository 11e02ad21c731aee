/** How messages and files spell counts, names and lists. */
package org.marey.base.text;
