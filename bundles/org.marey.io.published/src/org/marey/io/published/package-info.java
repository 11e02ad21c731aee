/** What the imports of published timetables share: their assumptions and their result. */
package org.marey.io.published;
