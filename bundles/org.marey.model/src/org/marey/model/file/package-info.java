/** Reads and writes the .marey file, and decides which format version a plan needs. */
package org.marey.model.file;
