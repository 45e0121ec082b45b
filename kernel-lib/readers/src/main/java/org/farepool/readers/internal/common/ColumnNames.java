package org.farepool.readers.internal.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The usual names of each role, as {@code Names.key} spells them, the most telling first. Those
 * after {@link #LAST_RESORT} count only if none before it is there.
 */
public final class ColumnNames {
  static final String LAST_RESORT = "|";

  private static final String LON = "lon lng long longitude 经度 位置经度";
  private static final String LAT = "lat latitude 纬度 位置纬度";
  private static final String ORIGIN =
      "origin o orig pickup pu start starting from source src points pickupcentroid on s 上车 起点"
          + " startlocation pickuplocation startstation";
  private static final String DESTINATION =
      "destination d dest dropoff do end ending to target dst pointe dropoffcentroid off e 下车 终点"
          + " endlocation dropofflocation endstation";
  private static final String ZONE =
      "locationid zoneid zone taz tazid communityarea censustract tract";
  private static final String EARLIEST =
      "earliestpickuptime earliestpickup earliestdeparturetime earliestdeparture"
          + " scheduledpickuptime desiredpickuptime requestedpickuptime ept";

  private ColumnNames() {}

  /** The roles of a table of requests. */
  public static Map<String, List<String>> requests() {
    var names = new LinkedHashMap<String, List<String>>();
    names.put("id", words("id requestid rqid orderid tripid rideid paxid 订单id 订单号"));
    names.put(
        "time",
        words(
            "requesttime requestdatetime requests rqtime treq time times ordertime"
                + " tpeppickupdatetime lpeppickupdatetime pickupdatetime trippickupdatetime"
                + " pickuptime starttime startdatetime starttimestamp ridestarttime begintime"
                + " tripstarttimestamp startedat departuretime departtime timestamp datetime"
                + " stime 开始计费时间 上车时间 开始时间 时间 | requestedat submissiontime startedon"
                + " deptime ptime depart "
                + EARLIEST));
    names.put("date", words("date requestdate pickupdate startdate 日期"));
    names.put("origin_lon", pairs(ORIGIN, LON + " x"));
    names.put("origin_lat", pairs(ORIGIN, LAT + " y"));
    names.put("destination_lon", pairs(DESTINATION, LON + " x"));
    names.put("destination_lat", pairs(DESTINATION, LAT + " y"));
    names.put("origin", ends("origin start from source pickup", "onid onode onodeid o orig"));
    names.put(
        "destination", ends("destination dest end to target dropoff", "dnid dnode dnodeid d"));
    names.put("origin_zone", pairs("origin o orig pickup pu start from", ZONE));
    names.put("destination_zone", pairs("destination d dest dropoff do end to", ZONE));
    names.put("earliest", words(EARLIEST));
    names.put(
        "count",
        words("count tripcount numtrips ntrips numberoftrips trips requestcount numrequests"));
    names.put("volume", words("volume demand flow flows odflow totaltrips | total value weight n"));
    names.put(
        "passengers",
        words(
            "passengers passengercount numberpassenger numberofpassengers numpassengers"
                + " npassengers passengernum npax partysize groupsize seats pax"));
    names.put(
        "mode",
        words(
            "mode mainmode legmode tripmode travelmode transportmode | longestdistancemode modes"));
    return names;
  }

  /** The roles of a table of nodes. */
  public static Map<String, List<String>> nodes() {
    var names = points("id nodeid nodeindex osmid node 节点");
    names.put("stop_only", words("stoponly isstoponly iscentroid | centroid nodetype"));
    names.put("zone", words("zoneid tazid taz | zone"));
    return names;
  }

  /** The roles of a table of zones, or of the properties of their polygons. */
  public static Map<String, List<String>> zones() {
    var names =
        points(
            "locationid zoneid tazid taz areanumbe areanum1 communityarea censustract tract geoid"
                + " geoid20 geoid10 | id zone objectid featureid name");
    names.put("node", words("nodeid nodeindex node osmid"));
    names.put("geometry", words("geometry boundary wkt geom thegeom | shape polygon"));
    return names;
  }

  /** The roles of a table of edges. */
  public static Map<String, List<String>> edges() {
    var names = new LinkedHashMap<String, List<String>>();
    names.put("from", ends("from source u start origin tail src 起点", "initnode anode"));
    names.put("to", ends("to target v end destination head dst 终点", "termnode bnode"));
    names.put(
        "length",
        words(
            "lengthm distancem lengthmeters lengthmetres length distance dist 长度 lengthkm"
                + " distancekm | "
                + String.join(" ", pairs("length distance", "ft feet mi mile miles"))));
    names.put(
        "travel_time",
        words(
            "traveltimes traveltime traveltimesec traveltimeseconds traveltimemin"
                + " traveltimeminutes traveltimeh | freeflowtime freeflowtimes freeflowtimemin"));
    names.put(
        "speed",
        words(
            String.join(" ", pairs("speed freespeed", "kph kmh mph mps ms"))
                + " speed freespeed freeflowspeed | maxspeed speedlimit"));
    names.put(
        "oneway", words("oneway directed | isoneway direction dir twoway istwoway bidirectional"));
    names.put("uses", words("alloweduses alloweduse allowedmodes modes"));
    names.put("road_class", words("highway fclass | roadclass facilitytype linktypename"));
    names.put("from_lon", pairs("from source u start", LON + " x"));
    names.put("from_lat", pairs("from source u start", LAT + " y"));
    names.put("to_lon", pairs("to target v end", LON + " x"));
    names.put("to_lat", pairs("to target v end", LAT + " y"));
    return names;
  }

  private static Map<String, List<String>> points(String ids) {
    var names = new LinkedHashMap<String, List<String>>();
    names.put("id", words(ids));
    names.put("lon", words(LON + " | centroidlon centroidlng centroidlongitude"));
    names.put("lat", words(LAT + " | centroidlat centroidlatitude"));
    names.put("x", words("x posx xcoord xm easting | centroidx"));
    names.put("y", words("y posy ycoord ym northing | centroidy"));
    return names;
  }

  private static List<String> ends(String ends, String others) {
    var names = new ArrayList<>(pairs(ends, "node nodeid nodeindex id"));
    names.addAll(words(ends + " | " + others));
    return names;
  }

  private static List<String> pairs(String ends, String kinds) {
    var names = new ArrayList<String>();
    for (String kind : words(kinds)) {
      for (String end : words(ends)) {
        names.add(end.concat(kind));
        names.add(kind.concat(end));
      }
    }
    return names;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
