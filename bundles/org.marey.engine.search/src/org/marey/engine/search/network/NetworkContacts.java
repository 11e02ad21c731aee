package org.marey.engine.search.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.Resource;
import org.marey.solver.events.Resources;

/** Finds the trains that follow each other in a timetable of all trains of a network. */
final class NetworkContacts {
  private static final int USE = KeptOrders.USE;

  private final Resources resources;
  private final Events events;
  private final KeptOrders orders;
  private final int[] times;
  private final BitSet nothing = new BitSet();

  NetworkContacts(NetworkModel model, KeptOrders orders, SuffixTimetable timetable) {
    resources = model.resources();
    events = model.events();
    this.orders = orders;
    times = timetable.allTimes(model);
  }

  /** Those with no more slack than that, which may be negative. */
  List<Contact> within(int mostSlack) {
    List<Contact> contacts = new ArrayList<>();
    for (int resource = 0; resource < resources.count(); resource++) {
      int[] ones = orders.order(resource, 0, times, nothing);
      if (isOpposed(resource)) {
        int[] others = orders.order(resource, 1, times, nothing);
        addClose(ones, others, mostSlack, contacts);
        addClose(others, ones, mostSlack, contacts);
      } else {
        addClose(ones, ones, mostSlack, contacts);
      }
    }
    return contacts;
  }

  private void addClose(int[] leaders, int[] followers, int mostSlack, List<Contact> contacts) {
    int end = 0;
    for (int use = 0; use < followers.length; use += USE) {
      int limit = leaders == followers ? use : leaders.length;
      while (end < limit && times[leaders[end]] <= times[followers[use]]) {
        end += USE;
      }
      if (end > 0 && slack(leaders, end - USE, followers[use]) <= mostSlack) {
        Contact contact = contact(leaders, end - USE, followers, use);
        if (contact != null) {
          contacts.add(contact);
        }
      }
    }
  }

  /** Null unless they are strangers. */
  private Contact contact(int[] leaders, int ahead, int[] followers, int behind) {
    int enter = followers[behind];
    int leader = events.trainOf(leaders[ahead]);
    int follower = events.trainOf(enter);
    if (!events.network().areStrangers(leader, follower)) {
      return null;
    }
    int before = Math.max(events.first(follower), enter - 2);
    long loss = times[enter] - events.floor(enter);
    loss -= before > events.first(follower) ? times[before] - events.floor(before) : 0;
    int[] reversal = {followers[behind + 1], leaders[ahead], followers[behind + 2]};
    return new Contact(
        leader, follower, times[enter], slack(leaders, ahead, enter), Math.max(0, loss), reversal);
  }

  private int slack(int[] leaders, int use, int enter) {
    return times[enter] - times[leaders[use + 1]] - leaders[use + 2];
  }

  private boolean isOpposed(int resource) {
    return resources.resource(resource).sharing() == Resource.Sharing.OPPOSED;
  }
}
