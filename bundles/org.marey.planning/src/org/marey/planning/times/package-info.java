/** Works out the times that trains request, refuses times that break a rule, and words a delay. */
package org.marey.planning.times;
