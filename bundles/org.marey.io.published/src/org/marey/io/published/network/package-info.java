/**
 * Works out a railway from where its trains stop: which stations are neighbours, which ones a train
 * passes, and how the sections make lines. It knows no file format.
 */
package org.marey.io.published.network;
