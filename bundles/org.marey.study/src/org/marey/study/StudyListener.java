package org.marey.study;

/** Follows a study and can stop it. Both methods are called from any thread. */
public interface StudyListener {
  /** What is being done, in a few words. */
  void progressed(String state);

  /** Once true, the present plan's runs end at once, and no further plan begins. */
  boolean isCancelled();
}
