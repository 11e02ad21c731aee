package org.marey.analysis;

/** Follows a question and can stop it. Either method may be called on any thread. */
public interface InquiryListener {
  /** Hears nothing and never stops. */
  InquiryListener NONE = new InquiryListener() {};

  /** What is being done, and the share of the work that lies behind, from 0 to 1. */
  default void progressed(String step, double share) {}

  /** Asked very often. Once true, the question gives what it knows, as not proven. */
  default boolean isCancelled() {
    return false;
  }
}
