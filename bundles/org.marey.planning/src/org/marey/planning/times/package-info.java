/** Guards on the times that a question is about. */
package org.marey.planning.times;
