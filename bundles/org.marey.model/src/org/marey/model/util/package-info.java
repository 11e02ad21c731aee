/** The generated switch and adapter factory, on which the item providers build. */
package org.marey.model.util;
