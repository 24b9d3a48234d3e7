package org.cirstaff.calibration.internal.forecast;

class Tune { static double p(String n,double d){return Double.parseDouble(System.getProperty(n,""+d));} }
