package org.eclipse.jface.util;

/** JFace has dropped this class, which GEF 3.2 still calls. */
public final class Assert {
  private Assert() {}

  /** Throws for null. */
  public static void isNotNull(Object object) {
    org.eclipse.core.runtime.Assert.isNotNull(object);
  }

  /** Throws for null. */
  public static void isNotNull(Object object, String message) {
    org.eclipse.core.runtime.Assert.isNotNull(object, message);
  }

  /** Throws for false. */
  public static boolean isTrue(boolean expression) {
    return org.eclipse.core.runtime.Assert.isTrue(expression);
  }

  /** Throws for false. */
  public static boolean isTrue(boolean expression, String message) {
    return org.eclipse.core.runtime.Assert.isTrue(expression, message);
  }
}
