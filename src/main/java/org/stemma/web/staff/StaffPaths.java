package org.stemma.web.staff;

/** The paths of the workbench, without the site's prefix. */
final class StaffPaths {
  static final String HOME = "/staff";
  static final String SIGN_IN = "/staff/sign-in";
  static final String SIGN_OUT = "/staff/sign-out";
  static final String FIND = "/staff/find";
  static final String CHANGE = "/staff/change";
  static final String LOG = "/staff/log";
  static final String TRANSFER = "/staff/transfer";
  static final String EXPORT = "/staff/decisions.json";

  private StaffPaths() {}

  static String edit(String id) {
    return "/staff/edit/" + id;
  }

  static String review(String agenda) {
    return "/staff/review/" + agenda;
  }

  static String undo(Object number) {
    return LOG + "/" + number + "/undo";
  }

  static String rejected(String file) {
    return "/staff/rejected/" + file;
  }
}
