/** Sets of numbered things. */
package org.marey.base.sets;
