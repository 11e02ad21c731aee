/** The JSON files of DISPLIB, the public library of train dispatching problems. */
package org.marey.io.published.displib;
