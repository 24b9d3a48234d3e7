package org.cirstaff.staffing.internal.exact;

public class Tune { static double p(String n,double d){return Double.parseDouble(System.getProperty(n,""+d));}
 public static final double W0=p("W0",0.1),F=p("F",1),W=p("W",1.5),STEP=p("STEP",1),G=p("G",0.5),H0=p("H0",0.25); public static final int ORD=(int)p("ORD",4); public static long steps,rejects,cells,solves; public static final boolean V=Boolean.getBoolean("V");}
