/** Clock times, input errors, limits, and saves that leave no file half written. */
package org.marey.base;
