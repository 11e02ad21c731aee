/**
 * The plan as an EMF model: lines, trains, links and timetables. It is generated from marey.ecore.
 */
package org.marey.model;
