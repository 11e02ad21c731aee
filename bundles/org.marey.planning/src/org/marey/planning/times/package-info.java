/** Carries times from one schedule to another. */
package org.marey.planning.times;
