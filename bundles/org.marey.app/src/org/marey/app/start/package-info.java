/** The start page, and the ways of opening a plan. */
package org.marey.app.start;
